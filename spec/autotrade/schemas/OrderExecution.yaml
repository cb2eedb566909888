description: Stored with the order. Paper fills have no slippage and pay no fee.
type: object
additionalProperties: false
properties:
  slippagePercentage: {$ref: ./Percent.yaml}
  priorityFee: {type: number, minimum: 0, maximum: 1000000000000}
  platformFeeBps: {type: number, minimum: 0, maximum: 10000}
examples:
  - {slippagePercentage: 3}
