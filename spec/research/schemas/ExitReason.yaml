type: string
enum: [signal, stop, trailing_stop, target, risk_limit, liquidation, reverse, time, end]
