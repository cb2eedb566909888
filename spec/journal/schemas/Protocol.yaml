description: A checklist or review, with its sections and items.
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
  - sections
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
  sections:
    type: array
    description: Groups of questions, in order.
    items:
      type: object
      additionalProperties: false
      required: [section_id, name, sort_order, items]
      properties:
        section_id: {$ref: Id.yaml, description: The id of the protocol's section.}
        name: {type: string, description: The section's heading.}
        sort_order: {type: integer, description: "Its place in the list, with no unit. Lower comes first."}
        items: {type: array, description: "Its questions, in order.", items: {$ref: ProtocolItem.yaml}}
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
    sections:
      - section_id: 14
        name: Risk
        sort_order: 0
        items:
          - item_id: 31
            item_type: checkbox
            label: The stop is placed
            options: null
            is_required: true
            sort_order: 0
