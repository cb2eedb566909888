description: The side that opened the position.
type: string
enum: [long, short]
