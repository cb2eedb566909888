type: object
additionalProperties: false
required: [messageId, role, content, createdAt]
properties:
  messageId: {$ref: ./Id.yaml}
  role: {type: string, enum: [user, assistant]}
  content: {type: string, examples: ['Is JUP overbought?']}
  createdAt: {$ref: ./Time.yaml}
