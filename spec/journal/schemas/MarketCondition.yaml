description: How the market was moving.
type: [string, "null"]
enum: [trending, ranging, choppy, breakout, null]
