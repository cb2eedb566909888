type: object
additionalProperties: false
required: [marketId, title, status, priceYes, liquidityUsd, resolvedOutcome]
properties:
  marketId: {type: string, description: The market's id on the predictions API.}
  title: {type: string, description: The question that the market settles.}
  status: {type: string, enum: [deployed, closed, resolved], description: Only a `deployed` market trades.}
  priceYes: {type: number, description: "The price of a YES share now, in mock USDC, from 0 to 1."}
  liquidityUsd:
    type: number
    description: The market maker's b, in mock USDC. The larger it is, the less a trade moves the price.
  resolvedOutcome:
    type: [string, 'null']
    enum: ['YES', 'NO', null]
    description: The side that won. Null until the market is resolved.
examples:
  - marketId: rain-on-launch-day
    title: Will it rain on launch day?
    status: deployed
    priceYes: 0.3
    liquidityUsd: 5000
    resolvedOutcome: null
