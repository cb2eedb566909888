type: string
enum: [analysis, backtest, risk_signal, post_mortem]
