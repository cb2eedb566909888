description: One question of a protocol.
type: object
additionalProperties: false
required: [item_id, item_type, label, options, is_required, sort_order]
properties:
  item_id: {$ref: Id.yaml, description: "The item's id, which is its key in `item_values`."}
  item_type: {$ref: ItemType.yaml}
  label: {type: string, description: The question.}
  options:
    type: [array, "null"]
    description: The choices of a `select` item. Null for other types.
    items: {type: string}
  is_required: {type: boolean, description: A completed response must answer it.}
  sort_order: {type: integer, description: "Its place in the list, with no unit. Lower comes first."}
examples:
  - {item_id: 31, item_type: checkbox, label: The stop is placed, options: null, is_required: true, sort_order: 0}
