type: object
additionalProperties: false
required: [strategyId]
properties:
  strategyId: {$ref: ./Id.yaml, description: The id of one of your own strategies.}
examples:
  - strategyId: 0779cdc4-d530-4af8-8700-d4aeba77c5cf
