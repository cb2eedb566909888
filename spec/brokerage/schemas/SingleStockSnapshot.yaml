type: object
description: The latest prices of one stock.
additionalProperties: false
required: [symbol, latestTrade, latestQuote, minuteBar]
properties:
  symbol: {type: string, description: The stock.}
  latestTrade: {$ref: ./StockTrade.yaml, description: The latest trade.}
  latestQuote: {$ref: ./StockQuote.yaml, description: The latest quote.}
  minuteBar: {$ref: ./Bar.yaml, description: The latest bar. It is longer than a minute if the symbol's candles are.}
  dailyBar: {$ref: ./Bar.yaml, description: 'The day of the latest bar, as far as closed bars show it.'}
  prevDailyBar: {$ref: ./Bar.yaml, description: 'The trading day before that, if there is one.'}
examples:
  - symbol: AAPL
    latestTrade: {t: '2026-03-02T16:00:00Z', i: 1772467200, p: 241.63, s: 2140, x: E, c: ['@'], z: C}
    latestQuote: {t: '2026-03-02T16:00:00Z', bp: 241.63, bs: 2140, ap: 241.63, as: 2140, bx: E, ax: E, c: [R], z: C}
    minuteBar: {t: '2026-03-02T15:59:00Z', o: 241.52, h: 241.71, l: 241.46, c: 241.63, v: 2140, 'n': 0, vw: 241.6}
    dailyBar: {t: '2026-03-02T05:00:00Z', o: 240.9, h: 242.05, l: 239.87, c: 241.63, v: 88410, 'n': 0, vw: 241.18}
    prevDailyBar: {t: '2026-02-27T05:00:00Z', o: 238.2, h: 241.1, l: 237.65, c: 240.35, v: 812300, 'n': 0, vw: 239.7}
