description: The sides on which the script may open positions.
type: string
enum: [long, short, both]
