type: object
additionalProperties: false
required: [strategyId]
properties:
  strategyId: {$ref: ./Id.yaml, description: The id of one of your own strategies.}
examples:
  - strategyId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
