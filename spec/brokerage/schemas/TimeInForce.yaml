description: >-
  `day` ends at the bell and `gtc` after 90 days. `opg` and `cls` take part only in the opening or the closing
  auction. `ioc` takes what it can at once, and `fok` all or nothing. Crypto takes `gtc` and `ioc`.
type: string
enum: [day, gtc, opg, cls, ioc, fok]
