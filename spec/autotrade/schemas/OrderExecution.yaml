description: Stored with the order. A fill's fee and slippage come from the account's terms, and not from these.
type: object
additionalProperties: false
properties:
  slippagePercentage: {$ref: ./Percent.yaml}
  priorityFee: {type: number, minimum: 0, maximum: 1000000000000}
  platformFeeBps: {type: number, minimum: 0, maximum: 10000}
examples:
  - {slippagePercentage: 3}
