description: Stored with the order. A fill's fee and slippage come from the account's terms, and not from these.
type: object
additionalProperties: false
properties:
  slippagePercentage:
    $ref: ./Percent.yaml
    description: The slippage that you would accept, in percent. It has no effect.
  priorityFee:
    type: number
    minimum: 0
    maximum: 1000000000000
    description: The chain's priority fee. It has no effect, and so no unit here.
  platformFeeBps: {type: number, minimum: 0, maximum: 10000, description: A fee in basis points. It has no effect.}
examples:
  - {slippagePercentage: 3}
