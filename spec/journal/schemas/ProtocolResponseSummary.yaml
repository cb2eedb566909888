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
  response_id: {$ref: Id.yaml}
  protocol_id: {$ref: Id.yaml}
  protocol_type: {$ref: ProtocolType.yaml}
  protocol_name: {type: string}
  status: {$ref: ResponseStatus.yaml}
  completion_pct:
    type: integer
    minimum: 0
    maximum: 100
    description: The share of the protocol's items that have an answer.
  completed_at: {type: [string, "null"], format: date-time}
  trade_number: {type: [integer, "null"]}
  created_at: {type: string, format: date-time}
  updated_at: {type: string, format: date-time}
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
