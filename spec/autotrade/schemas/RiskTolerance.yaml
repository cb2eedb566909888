description: Sets the largest share of one token, the stop-loss and the default allocation.
type: string
enum: [conservative, balanced, degen]
