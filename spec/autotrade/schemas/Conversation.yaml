type: object
additionalProperties: false
required: [conversationId, agentType, title, status, agentActive, processing, createdAt, updatedAt]
properties:
  conversationId: {$ref: ./Id.yaml}
  agentType: {$ref: ./AgentType.yaml}
  title: {type: string, examples: ['Is JUP overbought?']}
  status: {type: string, const: active}
  agentActive: {type: boolean, const: true}
  processing:
    description: True until every message has its answer.
    type: boolean
  createdAt: {$ref: ./Time.yaml}
  updatedAt: {$ref: ./Time.yaml}
