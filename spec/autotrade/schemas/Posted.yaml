description: The message has been taken, and its answer is on the way.
type: object
additionalProperties: false
required: [messageId, processing]
properties:
  messageId: {$ref: ./Id.yaml, description: The message's id.}
  processing: {type: boolean, description: True until every message has its answer.}
