type: object
additionalProperties: false
required: [marketId, title, priceYes]
properties:
  marketId:
    type: string
    pattern: '^[A-Za-z0-9][A-Za-z0-9._-]*$'
    maxLength: 200
    description: Unique, whatever its case.
  title: {type: string, minLength: 1, maxLength: 500, description: The question that the market settles.}
  priceYes:
    type: number
    minimum: 0.000001
    maximum: 0.999999
    description: The opening price of a YES share, in mock USDC, between 0 and 1.
  liquidityUsd:
    type: number
    minimum: 1
    maximum: 1000000000
    default: 1000
    description: The market maker's b, in mock USDC. The larger it is, the less a trade moves the price.
  closeTime: {type: string, format: date-time, description: Trading stops at this time on the server's clock.}
  trial: {$ref: ../../predictions/schemas/Trial.yaml}
examples:
  - {marketId: rain-on-launch-day, title: Will it rain on launch day?, priceYes: 0.3, liquidityUsd: 5000}
