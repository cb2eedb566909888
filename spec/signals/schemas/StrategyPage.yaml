type: object
additionalProperties: false
required: [success, strategies, total, skip, limit]
properties:
  success: {type: boolean, description: True in every reply that is not an error., examples: [true]}
  strategies: {type: array, description: Newest first., items: {$ref: StrategyItem.yaml}}
  total: {type: integer, description: "How many there are, on all pages.", examples: [1]}
  skip: {type: integer, description: How many were skipped., examples: [0]}
  limit: {type: integer, description: "How many a page holds, at most.", examples: [100]}
