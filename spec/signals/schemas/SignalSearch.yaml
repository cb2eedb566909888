type: object
additionalProperties: false
required: [query]
properties:
  query: {type: string, maxLength: 200}
  search_type: {type: string, enum: [name, params, keywords], default: name}
  limit: {type: integer, minimum: 1, maximum: 100, default: 50}
  offset: {type: integer, minimum: 0, maximum: 1000000, default: 0}
examples:
  - {query: moving average, search_type: keywords}
