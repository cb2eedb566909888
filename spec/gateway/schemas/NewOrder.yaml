type: object
examples: [{market: Crypto, symbol: BTC/USDT, side: buy, qty: 0.01}]
additionalProperties: false
required: [market, symbol, side, qty]
properties:
  market: {$ref: Market.yaml}
  symbol: {$ref: Symbol.yaml}
  side: {type: string, enum: [buy, sell]}
  qty:
    type: number
    minimum: 1e-8
    maximum: 1000000000
    description: Also `quantity`.
    examples: [0.01]
  order_type: {type: string, enum: [market, limit]}
  limit_price: {type: number, minimum: 1e-8, maximum: 1000000000, examples: [60000]}
