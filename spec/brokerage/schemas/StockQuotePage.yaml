type: object
description: A page of several stocks' quotes.
additionalProperties: false
required: [quotes, next_page_token]
properties:
  quotes:
    type: object
    additionalProperties: {type: array, items: {$ref: ./StockQuote.yaml}}
    description: By symbol. One with nothing on this page is left out.
  next_page_token: {type: [string, 'null'], description: Send it as `page_token` for the next page. Null on the last.}
examples:
  - quotes:
      AAPL:
        - {t: '2026-03-02T16:00:00Z', bp: 241.63, bs: 2140, ap: 241.63, as: 2140, bx: E, ax: E, c: [R], z: C}
    next_page_token: null
