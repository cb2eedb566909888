type: object
description: Snake case works too.
examples:
  - market: Crypto
    symbol: BTC/USDT
    timeframe: 1D
    startDate: 2024-01-01
    endDate: 2025-06-30
additionalProperties: false
required: [symbol, startDate, endDate]
properties:
  market: {$ref: Market.yaml}
  symbol: {$ref: Symbol.yaml}
  timeframe: {$ref: Timeframe.yaml}
  startDate: {$ref: Day.yaml}
  endDate: {$ref: Day.yaml}
