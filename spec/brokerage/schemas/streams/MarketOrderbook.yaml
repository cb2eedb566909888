type: object
description: A coin's quote, as a whole book of one level.
additionalProperties: false
required: [T, S, t, b, a, r]
properties:
  T: {type: string, enum: [o], description: Marks an order book.}
  S: {type: string, description: The symbol as it was subscribed., examples: [BTC/USD]}
  t: {type: string, format: date-time, description: 'When the bar closed.', examples: ['2026-03-02T16:00:00Z']}
  b: {type: array, items: {$ref: MarketLevel.yaml}, description: The bids.}
  a: {type: array, items: {$ref: MarketLevel.yaml}, description: The asks.}
  r: {type: boolean, description: 'Always true: it replaces the last book.'}
