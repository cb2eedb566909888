description: Where this page stands in the whole list.
type: object
additionalProperties: false
required: [page, limit, total, totalPages]
properties:
  page: {type: integer, description: "This page, counted from 1.", examples: [1]}
  limit: {type: integer, description: "How many items a page holds, at most.", examples: [20]}
  total: {type: integer, description: "How many items there are, on all pages.", examples: [1]}
  totalPages: {type: integer, description: How many pages they fill., examples: [1]}
