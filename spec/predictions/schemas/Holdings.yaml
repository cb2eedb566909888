type: object
additionalProperties: false
required: [cashUsd, yesShares, noShares]
properties:
  cashUsd: {type: number, description: "Cash to spend, in mock USDC."}
  yesShares: {type: number, description: YES shares held in this market.}
  noShares: {type: number, description: NO shares held in this market.}
examples:
  - {cashUsd: 100, yesShares: 0, noShares: 0}
