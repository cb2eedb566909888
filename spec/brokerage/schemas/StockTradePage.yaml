type: object
description: A page of several stocks' trades.
additionalProperties: false
required: [trades, next_page_token]
properties:
  trades:
    type: object
    additionalProperties: {type: array, items: {$ref: ./StockTrade.yaml}}
    description: By symbol. One with nothing on this page is left out.
  next_page_token: {type: [string, 'null'], description: Send it as `page_token` for the next page. Null on the last.}
examples:
  - trades:
      AAPL:
        - {t: '2026-03-02T16:00:00Z', i: 1772467200, p: 241.63, s: 2140, x: E, c: ['@'], z: C}
    next_page_token: null
