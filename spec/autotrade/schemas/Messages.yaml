type: object
additionalProperties: false
required: [messages, processing]
properties:
  messages: {type: array, items: {$ref: ./Message.yaml}}
  processing: {type: boolean}
