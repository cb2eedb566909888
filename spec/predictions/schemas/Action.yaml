type: string
enum: [BUY_YES, BUY_NO, SELL_YES, SELL_NO]
