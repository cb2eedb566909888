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
  protocol_id: {$ref: Id.yaml}
  type: {$ref: ProtocolType.yaml}
  name: {type: string}
  description: {type: [string, "null"]}
  is_active: {type: boolean}
  is_default: {type: boolean}
  section_count: {type: integer}
  item_count: {type: integer}
  created_at: {type: string, format: date-time}
  updated_at: {type: string, format: date-time}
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
