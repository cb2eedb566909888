description: One question of a protocol.
type: object
additionalProperties: false
required: [item_id, item_type, label, options, is_required, sort_order]
properties:
  item_id: {$ref: Id.yaml}
  item_type: {$ref: ItemType.yaml}
  label: {type: string}
  options: {type: [array, "null"], items: {type: string}}
  is_required: {type: boolean}
  sort_order: {type: integer}
examples:
  - {item_id: 31, item_type: checkbox, label: The stop is placed, options: null, is_required: true, sort_order: 0}
