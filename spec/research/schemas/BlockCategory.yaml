type: string
description: The shelf that a block is listed on.
enum: [Signals, Trend, Momentum, Volatility, Volume, Market]
