type: object
description: The latest quotes of several stocks.
additionalProperties: false
required: [quotes]
properties:
  quotes: {type: object, additionalProperties: {$ref: ./StockQuote.yaml}, description: By symbol.}
examples:
  - quotes:
      AAPL: {t: '2026-03-02T16:00:00Z', bp: 241.63, bs: 2140, ap: 241.63, as: 2140, bx: E, ax: E, c: [R], z: C}
