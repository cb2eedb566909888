description: Where this page stands in the whole list.
type: object
additionalProperties: false
required: [page, pageSize, total, pages]
properties:
  page: {type: integer, description: "This page, counted from 1.", examples: [1]}
  pageSize: {type: integer, description: "How many items a page holds, at most.", examples: [25]}
  total: {type: integer, description: "How many items there are, on all pages.", examples: [1]}
  pages: {type: integer, description: How many pages they fill., examples: [1]}
