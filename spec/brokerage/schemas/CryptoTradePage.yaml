type: object
description: A page of several pairs' trades.
additionalProperties: false
required: [trades, next_page_token]
properties:
  trades:
    type: object
    additionalProperties: {type: array, items: {$ref: ./CryptoTrade.yaml}}
    description: By symbol. One with nothing on this page is left out.
  next_page_token: {type: [string, 'null'], description: Send it as `page_token` for the next page. Null on the last.}
examples:
  - trades:
      BTC/USD:
        - {t: '2026-03-02T16:00:00Z', i: 1772467200, p: 91250.5, s: 6, tks: B}
    next_page_token: null
