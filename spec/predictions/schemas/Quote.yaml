type: object
additionalProperties: false
required:
  [action, type, side, price, amountUsd, estimatedShares, estimatedCostUsd, estimatedProceedsUsd, slippageBps,
   minimumShares, minimumProceedsUsd]
properties:
  action: {$ref: Action.yaml}
  type: {type: string, enum: [buy, sell], description: The first half of `action`.}
  side: {$ref: Side.yaml}
  price: {type: number, description: "The side's price before the trade, in mock USDC for a share."}
  amountUsd: {type: number, description: "What a buy spends or a sell receives, in mock USDC."}
  estimatedShares: {type: number, description: "How many shares it would buy or sell, price impact included."}
  estimatedCostUsd: {type: [number, 'null'], description: "What a buy spends, in mock USDC. Null for a sell."}
  estimatedProceedsUsd: {type: [number, 'null'], description: "What a sell receives, in mock USDC. Null for a buy."}
  slippageBps: {type: integer, description: "How far below the quote the yield may fall, in basis points."}
  minimumShares: {type: [number, 'null'], description: A buy fails if it would get fewer shares. Null for a sell.}
  minimumProceedsUsd:
    type: [number, 'null']
    description: A sell fails if it would get less, in mock USDC. Null for a buy.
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
