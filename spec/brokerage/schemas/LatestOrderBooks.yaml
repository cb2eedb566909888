type: object
description: The books of several pairs.
additionalProperties: false
required: [orderbooks]
properties:
  orderbooks: {type: object, additionalProperties: {$ref: ./OrderBook.yaml}, description: By symbol.}
examples:
  - orderbooks:
      BTC/USD: {t: '2026-03-02T16:00:00Z', b: [{p: 91250.5, s: 6}], a: [{p: 91250.5, s: 6}]}
