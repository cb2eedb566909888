name: symbol
in: query
required: true
description: '`BTCUSDT`, `BTC/USDT` and `BTC` are one symbol.'
schema: {type: string, pattern: '^[A-Za-z0-9^][A-Za-z0-9.^=/_-]{0,29}$'}
example: ETHUSDT
