value:
  markets:
    - marketId: fictional-orbexin-phase-3
      number: 3
      title: (Fictional) Will Orbexin lower blood pressure in its Phase 3 trial?
      status: deployed
      prices: {"yes": 0.5, "no": 0.5}
      liquidityUsd: 10000000
      activity: {tradeCount: 0, volumeUsd: 0, lastTradeAt: null}
      resolvedOutcome: null
      closeTime: null
      trial:
        sponsorName: Made-Up Cardio
        sponsorTicker: null
        nctNumber: null
        phase: Phase 3
        currentStatus: null
        summary: A made-up trial, for trying the API.
        marketPrimaryEndpoint: null
        marketEndpointConfidence: null
    - marketId: fictional-vantorel-phase-2
      number: 2
      title: (Fictional) Will Vantorel slow lung fibrosis in its Phase 2 trial?
      status: deployed
      prices: {"yes": 0.31, "no": 0.69}
      liquidityUsd: 10000
      activity: {tradeCount: 0, volumeUsd: 0, lastTradeAt: null}
      resolvedOutcome: null
      closeTime: null
      trial:
        sponsorName: Imaginary Pharma
        sponsorTicker: null
        nctNumber: null
        phase: Phase 2
        currentStatus: null
        summary: A made-up trial, for trying the API.
        marketPrimaryEndpoint: null
        marketEndpointConfidence: null
    - marketId: fictional-lumizar-phase-3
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
