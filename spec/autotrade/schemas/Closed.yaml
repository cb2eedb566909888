description: What closing a position did.
type: object
additionalProperties: false
required: [thesisId, cancelled, sellOrderCreated]
properties:
  thesisId: {$ref: ./Id.yaml, description: The position's id.}
  cancelled:
    description: How many open orders were cancelled.
    type: integer
    examples: [2]
  sellOrderCreated: {type: boolean, description: False if the position held nothing to sell.}
