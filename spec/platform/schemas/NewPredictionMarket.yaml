type: object
additionalProperties: false
required: [marketId, title, priceYes]
properties:
  marketId:
    type: string
    pattern: '^[A-Za-z0-9][A-Za-z0-9._-]*$'
    maxLength: 200
    description: Unique, whatever its case.
  title: {type: string, minLength: 1, maxLength: 500}
  priceYes: {type: number, minimum: 0.000001, maximum: 0.999999}
  liquidityUsd: {type: number, minimum: 1, maximum: 1000000000, default: 1000, description: The market maker's b.}
  closeTime: {type: string, format: date-time, description: Trading stops at this time on the server's clock.}
  trial: {$ref: ../../predictions/schemas/Trial.yaml}
examples:
  - {marketId: rain-on-launch-day, title: Will it rain on launch day?, priceYes: 0.3, liquidityUsd: 5000}
