description: Market volume against the usual.
type: [string, "null"]
enum: [very_low, low, below_average, average, above_average, high, very_high, null]
