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
  sections:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [section_id, name, sort_order, items]
      properties:
        section_id: {$ref: Id.yaml}
        name: {type: string}
        sort_order: {type: integer}
        items: {type: array, items: {$ref: ProtocolItem.yaml}}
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
