type: object
additionalProperties: false
required: [messageId, processing]
properties:
  messageId: {$ref: ./Id.yaml}
  processing: {type: boolean}
