description: A conversation with an agent, without its messages.
type: object
additionalProperties: false
required: [conversationId, agentType, title, status, agentActive, processing, createdAt, updatedAt]
properties:
  conversationId: {$ref: ./Id.yaml, description: The conversation's id.}
  agentType: {$ref: ./AgentType.yaml}
  title: {type: string, description: Taken from its first message., examples: ['Is JUP overbought?']}
  status: {type: string, const: active, description: A conversation never ends.}
  agentActive: {type: boolean, const: true, description: The agent is always there to answer.}
  processing:
    description: True until every message has its answer.
    type: boolean
  createdAt: {$ref: ./Time.yaml, description: "When it was made, by the server's clock."}
  updatedAt: {$ref: ./Time.yaml, description: When it last changed.}
