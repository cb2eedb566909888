description: What closed the position, or that part of it. `reverse` is an entry on the other side.
type: string
enum: [signal, stop, trailing_stop, target, risk_limit, liquidation, reverse, time, end]
