type: object
additionalProperties: false
required: [thesisId, cancelled, sellOrderCreated]
properties:
  thesisId: {$ref: ./Id.yaml}
  cancelled:
    description: Open orders that were cancelled.
    type: integer
    examples: [2]
  sellOrderCreated: {type: boolean}
