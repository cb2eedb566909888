type: object
additionalProperties: false
required: [messageId, role, content, createdAt]
properties:
  messageId: {$ref: ./Id.yaml, description: The message's id.}
  role: {type: string, enum: [user, assistant], description: "`user` is you, and `assistant` the agent."}
  content: {type: string, description: Plain text., examples: ['Is JUP overbought?']}
  createdAt: {$ref: ./Time.yaml, description: "When it was made, by the server's clock."}
