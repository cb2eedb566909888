description: Whether to buy or sell, and which side's shares.
type: string
enum: [BUY_YES, BUY_NO, SELL_YES, SELL_NO]
