type: object
additionalProperties: false
required: [page, limit, total, totalPages]
properties:
  page: {type: integer, examples: [1]}
  limit: {type: integer, examples: [20]}
  total: {type: integer, examples: [1]}
  totalPages: {type: integer, examples: [1]}
