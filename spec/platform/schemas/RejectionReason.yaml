type: string
description: The market reason that the exchange gives.
enum: [insufficient_funds, halted, market_closed, no_liquidity]
