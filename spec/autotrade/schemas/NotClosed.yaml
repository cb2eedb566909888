type: object
additionalProperties: false
required: [thesisId, error]
properties:
  thesisId: {$ref: ./Id.yaml, description: The position's id.}
  error: {type: string, description: Why it could not be closed., examples: [The market has no price for JUP.]}
