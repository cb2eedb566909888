type: object
examples: [{market: Crypto, symbol: BTC/USDT, side: buy, qty: 0.01}]
additionalProperties: false
required: [market, symbol, side, qty]
properties:
  market: {$ref: Market.yaml}
  symbol: {$ref: Symbol.yaml}
  side: {type: string, enum: [buy, sell], description: A sell of what is not held opens a short.}
  qty:
    type: number
    minimum: 1e-8
    maximum: 1000000000
    description: In shares, coins, contracts or units of the base currency. Also `quantity`.
    examples: [0.01]
  order_type: {type: string, enum: [market, limit], description: Default `market`. A limit order needs `limit_price`.}
  limit_price:
    type: number
    minimum: 1e-8
    maximum: 1000000000
    description: The worst price to accept, in the quote currency. Refused on a market order.
    examples: [60000]
  market_type:
    description: Meant for live orders, so it has no effect.
    type: string
    maxLength: 50
    examples: [spot]
  leverage:
    description: A multiple of the margin. Meant for live orders, so it has no effect.
    type: number
    minimum: 1
    maximum: 1000
    examples: [1]
  margin_mode: {type: string, enum: [cross, isolated], description: "Meant for live orders, so it has no effect."}
  tp_price:
    description: In the quote currency. Meant for live orders, so no target is placed.
    type: number
    minimum: 0
    maximum: 1000000000
    examples: [70000]
  sl_price:
    description: In the quote currency. Meant for live orders, so no stop is placed.
    type: number
    minimum: 0
    maximum: 1000000000
    examples: [55000]
  credential_id:
    description: The id of an exchange login. Meant for live orders, so it has no effect.
    type: integer
    minimum: 0
    maximum: 9007199254740991
    examples: [1]
