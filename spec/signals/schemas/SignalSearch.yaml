type: object
additionalProperties: false
required: [query]
properties:
  query: {type: string, maxLength: 200, description: "Words that must all be found, in any case."}
  search_type:
    type: string
    enum: [name, params, keywords]
    default: name
    description: Where to look. `keywords` is the name, the category and the description.
  limit: {type: integer, minimum: 1, maximum: 100, default: 50, description: "How many signals to give, at most."}
  offset: {type: integer, minimum: 0, maximum: 1000000, default: 0, description: How many to skip.}
examples:
  - {query: moving average, search_type: keywords}
