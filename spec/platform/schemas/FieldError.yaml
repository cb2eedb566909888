type: object
additionalProperties: false
required: [in, field, problem]
properties:
  in: {type: string, enum: [body, query, params, headers]}
  field: {type: string, description: A dotted path; empty for the body as a whole.}
  problem: {type: string}
