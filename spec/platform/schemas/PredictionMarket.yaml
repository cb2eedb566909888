type: object
additionalProperties: false
required: [marketId, title, status, priceYes, liquidityUsd, resolvedOutcome]
properties:
  marketId: {type: string}
  title: {type: string}
  status: {type: string, enum: [deployed, closed, resolved]}
  priceYes: {type: number}
  liquidityUsd: {type: number}
  resolvedOutcome: {type: [string, 'null'], enum: ['YES', 'NO', null]}
examples:
  - marketId: rain-on-launch-day
    title: Will it rain on launch day?
    status: deployed
    priceYes: 0.3
    liquidityUsd: 5000
    resolvedOutcome: null
