type: object
additionalProperties: false
required: [in, field, problem]
properties:
  in: {type: string, enum: [body, query, params, headers], description: The part of the request that holds the field.}
  field: {type: string, description: A dotted path; empty for the body as a whole.}
  problem: {type: string, description: "What is wrong with it, as the end of a sentence that starts with its name."}
