type: string
description: 'Why a `reject_order` drill rejects the order. Default: `no_liquidity`.'
enum: [insufficient_funds, halted, market_closed, no_liquidity]
