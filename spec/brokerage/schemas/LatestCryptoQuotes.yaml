type: object
description: The latest quotes of several pairs.
additionalProperties: false
required: [quotes]
properties:
  quotes: {type: object, additionalProperties: {$ref: ./CryptoQuote.yaml}, description: By symbol.}
examples:
  - quotes:
      BTC/USD: {t: '2026-03-02T16:00:00Z', bp: 91250.5, bs: 6, ap: 91250.5, as: 6}
