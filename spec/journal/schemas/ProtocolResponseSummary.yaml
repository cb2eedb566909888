description: A recorded response, without its answers.
type: object
additionalProperties: false
required:
  - response_id
  - protocol_id
  - protocol_type
  - protocol_name
  - status
  - completion_pct
  - completed_at
  - trade_number
  - created_at
  - updated_at
properties:
  response_id: {$ref: Id.yaml, description: The response's id.}
  protocol_id: {$ref: Id.yaml, description: The protocol's id.}
  protocol_type: {$ref: ProtocolType.yaml}
  protocol_name: {type: string, description: The name of the protocol that it answers.}
  status: {$ref: ResponseStatus.yaml}
  completion_pct:
    type: integer
    minimum: 0
    maximum: 100
    description: The percentage of the protocol's items that have an answer.
  completed_at:
    type: [string, "null"]
    format: date-time
    description: When it was first completed, in UTC. Null if it never has been.
  trade_number: {type: [integer, "null"], description: The trade number that it is linked to. Null for none.}
  created_at: {type: string, format: date-time, description: "When it was made, in UTC by the server's clock."}
  updated_at: {type: string, format: date-time, description: "When it last changed, in UTC."}
examples:
  - response_id: 77
    protocol_id: 5
    protocol_type: pre_trade
    protocol_name: Before the order
    status: completed
    completion_pct: 100
    completed_at: "2026-03-17T20:05:00Z"
    trade_number: 41
    created_at: "2026-03-17T20:05:00Z"
    updated_at: "2026-03-17T20:05:00Z"
