type: object
additionalProperties: false
required: [error]
properties:
  error: {$ref: ./ErrorDetail.yaml}
