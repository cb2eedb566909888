type: object
description: The latest trades of several pairs.
additionalProperties: false
required: [trades]
properties:
  trades: {type: object, additionalProperties: {$ref: ./CryptoTrade.yaml}, description: By symbol.}
examples:
  - trades:
      BTC/USD: {t: '2025-03-03T15:00:00Z', i: 1741014000, p: 91250.5, s: 6, tks: B}
