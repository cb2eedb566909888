type: object
description: A page of several stocks' bars.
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
      AAPL:
        - {t: '2025-03-03T14:59:00Z', o: 241.52, h: 241.71, l: 241.46, c: 241.63, v: 2140, 'n': 0, vw: 241.6}
    next_page_token: null
