type: object
description: By symbol.
additionalProperties: {$ref: ./StockSnapshot.yaml}
examples:
  - AAPL:
      latestTrade: {t: '2026-03-02T16:00:00Z', i: 1772467200, p: 241.63, s: 2140, x: E, c: ['@'], z: C}
      latestQuote: {t: '2026-03-02T16:00:00Z', bp: 241.63, bs: 2140, ap: 241.63, as: 2140, bx: E, ax: E, c: [R], z: C}
      minuteBar: {t: '2026-03-02T15:59:00Z', o: 241.52, h: 241.71, l: 241.46, c: 241.63, v: 2140, 'n': 0, vw: 241.6}
      dailyBar: {t: '2026-03-02T05:00:00Z', o: 240.9, h: 242.05, l: 239.87, c: 241.63, v: 88410, 'n': 0, vw: 241.18}
      prevDailyBar: {t: '2026-02-27T05:00:00Z', o: 238.2, h: 241.1, l: 237.65, c: 240.35, v: 812300, 'n': 0, vw: 239.7}
