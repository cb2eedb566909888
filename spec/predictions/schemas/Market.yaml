type: object
additionalProperties: false
required: [marketId, number, title, status, prices, liquidityUsd, activity, resolvedOutcome, closeTime, trial]
properties:
  marketId: {type: string, description: "The market's id, as `GET /markets` lists it."}
  number: {type: integer, description: "Its serial number, which a path takes in place of `marketId`."}
  title: {type: string, description: The question that the market settles.}
  status: {type: string, enum: [deployed, closed, resolved], description: Only a `deployed` market trades.}
  prices:
    type: object
    description: They sum to 1, and are 1 and 0 only once the market is resolved.
    additionalProperties: false
    required: ['yes', 'no']
    properties:
      'yes': {type: number, minimum: 0, maximum: 1, description: "What a YES share costs at the margin, in mock USDC."}
      'no': {type: number, minimum: 0, maximum: 1, description: "What a NO share costs at the margin, in mock USDC."}
  liquidityUsd:
    type: number
    description: The market maker's b, in mock USDC. The larger it is, the less a trade moves the price.
  activity:
    type: object
    description: Everyone's trades in this market.
    additionalProperties: false
    required: [tradeCount, volumeUsd, lastTradeAt]
    properties:
      tradeCount: {type: integer, description: How many have settled.}
      volumeUsd: {type: number, description: "Their buys and sells added up, in mock USDC."}
      lastTradeAt:
        type: [string, 'null']
        format: date-time
        description: When the latest settled. Null before the first.
  resolvedOutcome:
    type: [string, 'null']
    enum: ['YES', 'NO', null]
    description: The side that won. Null until the market is resolved.
  closeTime:
    type: [string, 'null']
    format: date-time
    description: When trading ends, by the server's clock. Null if no end is set.
  trial: {$ref: Trial.yaml}
examples:
  - marketId: fictional-lumizar-phase-3
    number: 1
    title: (Fictional) Will Lumizar cut migraine days in its Phase 3 trial?
    status: deployed
    prices: {'yes': 0.62, 'no': 0.38}
    liquidityUsd: 100000
    activity: {tradeCount: 18, volumeUsd: 412.5, lastTradeAt: '2026-03-02T14:29:51.000Z'}
    resolvedOutcome: null
    closeTime: null
    trial: {sponsorName: Fictional Neuro, nctNumber: null, phase: Phase 3}
