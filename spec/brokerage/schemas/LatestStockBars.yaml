type: object
description: The latest bars of several stocks.
additionalProperties: false
required: [bars]
properties:
  bars: {type: object, additionalProperties: {$ref: ./Bar.yaml}, description: By symbol.}
examples:
  - bars:
      AAPL: {t: '2026-03-02T15:59:00Z', o: 241.52, h: 241.71, l: 241.46, c: 241.63, v: 2140, 'n': 0, vw: 241.6}
