type: object
additionalProperties: false
required: [message]
properties:
  message: {$ref: ./Text.yaml}
  agentType: {$ref: ./AgentType.yaml}
examples:
  - {message: 'Is JUP overbought?', agentType: market-analyst}
