type: object
additionalProperties: false
required: [thesisId, error]
properties:
  thesisId: {$ref: ./Id.yaml}
  error: {type: string, examples: [The market has no price for JUP.]}
