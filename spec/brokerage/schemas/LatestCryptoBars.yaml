type: object
description: The latest bars of several pairs.
additionalProperties: false
required: [bars]
properties:
  bars: {type: object, additionalProperties: {$ref: ./Bar.yaml}, description: By symbol.}
examples:
  - bars:
      BTC/USD: {t: '2026-03-02T15:59:00Z', o: 91221, h: 91268, l: 91204.5, c: 91250.5, v: 6, 'n': 0, vw: 91241}
