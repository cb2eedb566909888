value:
  market:
    marketId: fictional-lumizar-phase-3
    number: 1
    title: (Fictional) Will Lumizar cut migraine days in its Phase 3 trial?
    status: deployed
    prices: {"yes": 0.627781, "no": 0.372219}
    liquidityUsd: 100000
    activity: {tradeCount: 8, volumeUsd: 22425, lastTradeAt: "2026-03-02T14:29:51.000Z"}
    resolvedOutcome: null
    closeTime: null
    trial:
      sponsorName: Fictional Neuro
      sponsorTicker: null
      nctNumber: null
      phase: Phase 3
      currentStatus: null
      summary: A made-up trial, for trying the API.
      marketPrimaryEndpoint: null
      marketEndpointConfidence: null
  priceHistory:
    - {snapshotDate: "2026-02-23T09:00:00.000Z", priceYes: 0.62}
    - {snapshotDate: "2026-02-23T14:06:37.000Z", priceYes: 0.629382}
    - {snapshotDate: "2026-02-24T11:19:51.000Z", priceYes: 0.604704}
    - {snapshotDate: "2026-02-25T13:39:42.000Z", priceYes: 0.609419}
    - {snapshotDate: "2026-02-26T09:06:10.000Z", priceYes: 0.632165}
    - {snapshotDate: "2026-02-27T15:39:15.000Z", priceYes: 0.620962}
    - {snapshotDate: "2026-02-28T14:18:57.000Z", priceYes: 0.611717}
    - {snapshotDate: "2026-03-01T18:05:16.000Z", priceYes: 0.627688}
    - {snapshotDate: "2026-03-02T14:29:51.000Z", priceYes: 0.627781}
  recentTrades:
    - {action: BUY_YES, shares: 39.825774, amountUsd: 25, createdAt: "2026-03-02T14:29:51.000Z"}
    - {action: BUY_YES, shares: 6777.2087, amountUsd: 4200, createdAt: "2026-03-01T18:05:16.000Z"}
    - {action: BUY_NO, shares: 3909.782736, amountUsd: 1500, createdAt: "2026-02-28T14:18:57.000Z"}
    - {action: SELL_YES, shares: 4787.935447, amountUsd: 3000, createdAt: "2026-02-27T15:39:15.000Z"}
    - {action: BUY_YES, shares: 9664.386307, amountUsd: 6000, createdAt: "2026-02-26T09:06:10.000Z"}
    - {action: BUY_YES, shares: 1976.73036, amountUsd: 1200, createdAt: "2026-02-25T13:39:42.000Z"}
    - {action: BUY_NO, shares: 10446.409682, amountUsd: 4000, createdAt: "2026-02-24T11:19:51.000Z"}
    - {action: BUY_YES, shares: 4001.92784, amountUsd: 2500, createdAt: "2026-02-23T14:06:37.000Z"}
