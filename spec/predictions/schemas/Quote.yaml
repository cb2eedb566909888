type: object
additionalProperties: false
required:
  [action, type, side, price, amountUsd, estimatedShares, estimatedCostUsd, estimatedProceedsUsd, slippageBps,
   minimumShares, minimumProceedsUsd]
properties:
  action: {$ref: Action.yaml}
  type: {type: string, enum: [buy, sell]}
  side: {$ref: Side.yaml}
  price: {type: number, description: The side's price before the trade.}
  amountUsd: {type: number}
  estimatedShares: {type: number}
  estimatedCostUsd: {type: [number, 'null'], description: For a buy.}
  estimatedProceedsUsd: {type: [number, 'null'], description: For a sell.}
  slippageBps: {type: integer}
  minimumShares: {type: [number, 'null'], description: For a buy.}
  minimumProceedsUsd: {type: [number, 'null'], description: For a sell.}
examples:
  - action: BUY_YES
    type: buy
    side: 'YES'
    price: 0.62
    amountUsd: 25
    estimatedShares: 40.319492
    estimatedCostUsd: 25
    estimatedProceedsUsd: null
    slippageBps: 100
    minimumShares: 39.916297
    minimumProceedsUsd: null
