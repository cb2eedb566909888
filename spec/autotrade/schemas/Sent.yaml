type: object
additionalProperties: false
required: [data]
properties:
  data: {$ref: ./Signature.yaml}
