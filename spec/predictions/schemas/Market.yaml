type: object
additionalProperties: false
required: [marketId, number, title, status, prices, liquidityUsd, activity, resolvedOutcome, closeTime, trial]
properties:
  marketId: {type: string}
  number: {type: integer}
  title: {type: string}
  status: {type: string, enum: [deployed, closed, resolved], description: Only a `deployed` market trades.}
  prices:
    type: object
    description: They sum to 1, and are 1 and 0 only once the market is resolved.
    additionalProperties: false
    required: ['yes', 'no']
    properties:
      'yes': {type: number, minimum: 0, maximum: 1}
      'no': {type: number, minimum: 0, maximum: 1}
  liquidityUsd: {type: number, description: 'The market maker''s b: the larger, the less a trade moves the price.'}
  activity:
    type: object
    additionalProperties: false
    required: [tradeCount, volumeUsd, lastTradeAt]
    properties:
      tradeCount: {type: integer}
      volumeUsd: {type: number}
      lastTradeAt: {type: [string, 'null'], format: date-time}
  resolvedOutcome: {type: [string, 'null'], enum: ['YES', 'NO', null]}
  closeTime: {type: [string, 'null'], format: date-time}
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
