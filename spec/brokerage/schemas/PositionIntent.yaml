description: Whether the order opens a position or closes one.
type: string
enum: [buy_to_open, buy_to_close, sell_to_open, sell_to_close]
