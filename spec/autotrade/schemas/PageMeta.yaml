type: object
additionalProperties: false
required: [page, pageSize, total, pages]
properties:
  page: {type: integer, examples: [1]}
  pageSize: {type: integer, examples: [25]}
  total: {type: integer, examples: [1]}
  pages: {type: integer, examples: [1]}
