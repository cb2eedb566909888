description: A protocol as it appears in a list.
type: object
additionalProperties: false
required:
  - protocol_id
  - type
  - name
  - description
  - is_active
  - is_default
  - section_count
  - item_count
  - created_at
  - updated_at
properties:
  protocol_id: {$ref: Id.yaml, description: The protocol's id.}
  type: {$ref: ProtocolType.yaml}
  name: {type: string, description: What lists and responses call the protocol.}
  description: {type: [string, "null"], description: The trader's own notes on it.}
  is_active: {type: boolean, description: "`active_only` leaves an inactive protocol out of the list."}
  is_default: {type: boolean, description: At most one protocol of each type has this flag.}
  section_count: {type: integer, description: How many sections it has.}
  item_count: {type: integer, description: "How many questions it has, in all sections."}
  created_at: {type: string, format: date-time, description: "When it was made, in UTC by the server's clock."}
  updated_at: {type: string, format: date-time, description: "When it last changed, in UTC."}
examples:
  - protocol_id: 5
    type: pre_trade
    name: Before the order
    description: null
    is_active: true
    is_default: true
    section_count: 1
    item_count: 1
    created_at: "2026-03-17T20:05:00Z"
    updated_at: "2026-03-17T20:05:00Z"
