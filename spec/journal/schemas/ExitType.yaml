description: What ended the trade.
type: [string, "null"]
enum: [Take Profit, Stop Loss, Trailing Stop, Partial / Scale Out, Breakeven, Time-Based, Manual, null]
