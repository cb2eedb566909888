type: object
additionalProperties: false
required: [strategyId]
properties:
  strategyId: {$ref: ./Id.yaml}
examples:
  - strategyId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
