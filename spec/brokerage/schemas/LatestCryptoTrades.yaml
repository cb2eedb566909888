type: object
description: The latest trades of several pairs.
additionalProperties: false
required: [trades]
properties:
  trades: {type: object, additionalProperties: {$ref: ./CryptoTrade.yaml}, description: By symbol.}
examples:
  - trades:
      BTC/USD: {t: '2026-03-02T16:00:00Z', i: 1772467200, p: 91250.5, s: 6, tks: B}
