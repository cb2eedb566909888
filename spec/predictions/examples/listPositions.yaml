value:
  positions:
    - marketId: fictional-lumizar-phase-3
      title: (Fictional) Will Lumizar cut migraine days in its Phase 3 trial?
      side: "YES"
      status: open
      shares: 39.825774
      costUsd: 25
      price: 0.627781
      valueUsd: 25.001864
      sellValueUsd: 24.999999
      realizedPnlUsd: 0
      unrealizedPnlUsd: 0.001864
      openedAt: "2026-03-02T14:29:51.000Z"
      closedAt: null
  nextCursor: null
