type: object
description: A page of several pairs' quotes.
additionalProperties: false
required: [quotes, next_page_token]
properties:
  quotes:
    type: object
    additionalProperties: {type: array, items: {$ref: ./CryptoQuote.yaml}}
    description: By symbol. One with nothing on this page is left out.
  next_page_token: {type: [string, 'null'], description: Send it as `page_token` for the next page. Null on the last.}
examples:
  - quotes:
      BTC/USD:
        - {t: '2026-03-02T16:00:00Z', bp: 91250.5, bs: 6, ap: 91250.5, as: 6}
    next_page_token: null
