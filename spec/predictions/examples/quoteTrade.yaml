value:
  market:
    marketId: fictional-lumizar-phase-3
    number: 1
    title: (Fictional) Will Lumizar cut migraine days in its Phase 3 trial?
    status: deployed
    prices: {"yes": 0.627688, "no": 0.372312}
    liquidityUsd: 100000
    activity: {tradeCount: 7, volumeUsd: 22400, lastTradeAt: "2026-03-01T18:05:16.000Z"}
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
  balances: {cashUsd: 100, yesShares: 0, noShares: 0}
  request: {marketId: fictional-lumizar-phase-3, action: BUY_YES, amountUsd: 25, slippageBps: 100}
  quote:
    action: BUY_YES
    type: buy
    side: "YES"
    price: 0.627688
    amountUsd: 25
    estimatedShares: 39.825774
    estimatedCostUsd: 25
    estimatedProceedsUsd: null
    slippageBps: 100
    minimumShares: 39.427516
    minimumProceedsUsd: null
