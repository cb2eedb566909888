type: string
enum: [swing, day_trade, position, long_term, backtest]
