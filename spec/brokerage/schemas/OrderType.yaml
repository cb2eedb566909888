description: What the order waits for.
type: string
enum: [market, limit, stop, stop_limit, trailing_stop]
