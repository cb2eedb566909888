type: object
description: A page of several pairs' bars.
additionalProperties: false
required: [bars, next_page_token]
properties:
  bars:
    type: object
    additionalProperties: {type: array, items: {$ref: ./Bar.yaml}}
    description: By symbol. One with nothing on this page is left out.
  next_page_token: {type: [string, 'null'], description: Send it as `page_token` for the next page. Null on the last.}
examples:
  - bars:
      BTC/USD:
        - {t: '2025-03-03T14:59:00Z', o: 91221, h: 91268, l: 91204.5, c: 91250.5, v: 6, 'n': 0, vw: 91241}
    next_page_token: null
