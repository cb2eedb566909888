type: object
description: The latest trades of several stocks.
additionalProperties: false
required: [trades]
properties:
  trades: {type: object, additionalProperties: {$ref: ./StockTrade.yaml}, description: By symbol.}
examples:
  - trades:
      AAPL: {t: '2026-03-02T16:00:00Z', i: 1772467200, p: 241.63, s: 2140, x: E, c: ['@'], z: C}
