type: object
additionalProperties: false
required: [id, order_id, symbol, market, market_symbol, side, quantity, price, fee, currency, source, at]
properties:
  id: {$ref: Id.yaml}
  order_id: {$ref: Id.yaml}
  symbol: {type: string, description: As its API names it.}
  market: {$ref: Market.yaml}
  market_symbol: {type: [string, 'null'], description: The symbol whose bars price it. Null for a stablecoin.}
  side: {type: string, enum: [buy, sell], description: That of its order.}
  quantity: {type: number, description: In units.}
  price: {type: number, description: 'In the quote currency, after slippage.'}
  fee: {type: number, description: In `currency`.}
  currency: {type: string, description: 'USD, or the quote currency where the market has no rate for it.'}
  source: {type: [string, 'null'], enum: [imported, feed, simulated, null], description: Where its price came from.}
  at: {type: string, format: date-time, description: 'The close of the bar that held it, or when the order met the latest price.'}
examples:
  - id: 5b0e2c1d-7a64-4c0f-9d3e-2f8a6b1c4e70
    order_id: 3f6a9c20-1b7d-4e58-8a02-c9d4e5f60718
    symbol: AAPL
    market: USStock
    market_symbol: AAPL
    side: buy
    quantity: 10
    price: 250
    fee: 0.25
    currency: USD
    source: simulated
    at: '2026-03-02T15:00:00.000Z'
