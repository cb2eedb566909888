type: object
additionalProperties: false
required: [success, strategies, total, skip, limit]
properties:
  success: {type: boolean, examples: [true]}
  strategies: {type: array, items: {$ref: StrategyItem.yaml}}
  total: {type: integer, examples: [1]}
  skip: {type: integer, examples: [0]}
  limit: {type: integer, examples: [100]}
