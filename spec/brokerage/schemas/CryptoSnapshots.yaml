type: object
description: The latest prices of several pairs.
additionalProperties: false
required: [snapshots]
properties:
  snapshots: {type: object, additionalProperties: {$ref: ./CryptoSnapshot.yaml}, description: By symbol.}
examples:
  - snapshots:
      BTC/USD:
        latestTrade: {t: '2026-03-02T16:00:00Z', i: 1772467200, p: 91250.5, s: 6, tks: B}
        latestQuote: {t: '2026-03-02T16:00:00Z', bp: 91250.5, bs: 6, ap: 91250.5, as: 6}
        minuteBar: {t: '2026-03-02T15:59:00Z', o: 91221, h: 91268, l: 91204.5, c: 91250.5, v: 6, 'n': 0, vw: 91241}
        dailyBar: {t: '2026-03-02T00:00:00Z', o: 90410, h: 91620, l: 90129.5, c: 91250.5, v: 5310, 'n': 0, vw: 91000}
        prevDailyBar: {t: '2026-03-01T00:00:00Z', o: 89150, h: 90880, l: 88710, c: 90410, v: 8620, 'n': 0, vw: 90000}
