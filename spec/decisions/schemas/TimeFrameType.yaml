description: The style of trade, which sets the range of `horizon_days`.
type: string
enum: [swing, day_trade, position, long_term, backtest]
