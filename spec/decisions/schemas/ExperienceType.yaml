description: The kind of record. Only an `analysis`, the default, is graded.
type: string
enum: [analysis, backtest, risk_signal, post_mortem]
