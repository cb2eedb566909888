description: The transfer, which is already complete.
type: object
additionalProperties: false
required: [data]
properties:
  data: {$ref: ./Signature.yaml}
