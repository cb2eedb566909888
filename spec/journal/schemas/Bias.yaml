description: The trader's view before the trade.
type: [string, "null"]
enum: [Bullish, Bearish, Neutral, null]
