type: object
additionalProperties: false
required: [message]
properties:
  message: {$ref: ./Text.yaml}
examples:
  - {message: 'And SOL?'}
