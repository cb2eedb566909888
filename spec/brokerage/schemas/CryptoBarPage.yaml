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
        - {t: "2026-03-02T15:50:00Z", o: 91064, h: 91109.5, l: 91041.5, c: 91102, v: 5, "n": 0, vw: 91084.33}
        - {t: "2026-03-02T15:51:00Z", o: 91102, h: 91163.5, l: 91087, c: 91148.5, v: 7, "n": 0, vw: 91133}
        - {t: "2026-03-02T15:52:00Z", o: 91148.5, h: 91171, l: 91123.5, c: 91131, v: 4, "n": 0, vw: 91141.83}
        - {t: "2026-03-02T15:53:00Z", o: 91131, h: 91138.5, l: 91065, c: 91087.5, v: 6, "n": 0, vw: 91097}
        - {t: "2026-03-02T15:54:00Z", o: 91087.5, h: 91134, l: 91072.5, c: 91119, v: 3, "n": 0, vw: 91108.5}
        - {t: "2026-03-02T15:55:00Z", o: 91119, h: 91198.5, l: 91111.5, c: 91176, v: 8, "n": 0, vw: 91162}
        - {t: "2026-03-02T15:56:00Z", o: 91176, h: 91217, l: 91153.5, c: 91209.5, v: 9, "n": 0, vw: 91193.33}
        - {t: "2026-03-02T15:57:00Z", o: 91209.5, h: 91224.5, l: 91175, c: 91190, v: 4, "n": 0, vw: 91196.5}
        - {t: "2026-03-02T15:58:00Z", o: 91190, h: 91243.5, l: 91182.5, c: 91221, v: 5, "n": 0, vw: 91215.67}
        - {t: "2026-03-02T15:59:00Z", o: 91221, h: 91268, l: 91204.5, c: 91250.5, v: 6, "n": 0, vw: 91241}
    next_page_token: null
