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
        - {t: "2026-03-02T15:50:00Z", o: 240.81, h: 240.97, l: 240.72, c: 240.94, v: 1630, "n": 0, vw: 240.88}
        - {t: "2026-03-02T15:51:00Z", o: 240.94, h: 241.14, l: 240.88, c: 241.08, v: 1910, "n": 0, vw: 241.03}
        - {t: "2026-03-02T15:52:00Z", o: 241.08, h: 241.17, l: 240.96, c: 240.99, v: 1220, "n": 0, vw: 241.04}
        - {t: "2026-03-02T15:53:00Z", o: 240.99, h: 241.24, l: 240.9, c: 241.21, v: 2480, "n": 0, vw: 241.12}
        - {t: "2026-03-02T15:54:00Z", o: 241.21, h: 241.43, l: 241.15, c: 241.37, v: 2050, "n": 0, vw: 241.32}
        - {t: "2026-03-02T15:55:00Z", o: 241.37, h: 241.46, l: 241.27, c: 241.3, v: 1340, "n": 0, vw: 241.34}
        - {t: "2026-03-02T15:56:00Z", o: 241.3, h: 241.33, l: 241.07, c: 241.16, v: 1570, "n": 0, vw: 241.19}
        - {t: "2026-03-02T15:57:00Z", o: 241.16, h: 241.41, l: 241.1, c: 241.35, v: 1880, "n": 0, vw: 241.29}
        - {t: "2026-03-02T15:58:00Z", o: 241.35, h: 241.61, l: 241.32, c: 241.52, v: 2310, "n": 0, vw: 241.48}
        - {t: "2026-03-02T15:59:00Z", o: 241.52, h: 241.71, l: 241.46, c: 241.63, v: 2140, "n": 0, vw: 241.6}
    next_page_token: null
