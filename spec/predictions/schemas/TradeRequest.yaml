type: object
additionalProperties: false
required: [marketId, action, amountUsd]
properties:
  marketId: {type: string, maxLength: 200, description: "The market's id, as `GET /markets` lists it."}
  action: {$ref: Action.yaml}
  amountUsd:
    type: number
    minimum: 0.000001
    maximum: 10000000
    description: What a buy spends, or what a sell aims to receive, in mock USDC. It is rounded to six decimals.
  slippageBps:
    type: integer
    minimum: 0
    maximum: 5000
    default: 100
    description: >-
      How far below the quote the shares bought, or the proceeds, may fall before the trade fails, in basis points.
examples:
  - {marketId: fictional-lumizar-phase-3, action: BUY_YES, amountUsd: 25, slippageBps: 100}
