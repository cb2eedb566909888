description: One page of a conversation.
type: object
additionalProperties: false
required: [messages, processing]
properties:
  messages: {type: array, description: Oldest first., items: {$ref: ./Message.yaml}}
  processing: {type: boolean, description: True until every message has its answer.}
