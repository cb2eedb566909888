description: One question.
type: object
additionalProperties: false
required: [item_type, label]
properties:
  item_type: {$ref: ItemType.yaml}
  label: {type: string, minLength: 1, maxLength: 200, pattern: \S, description: The question.}
  options:
    type: [array, "null"]
    maxItems: 10
    items: {type: string, minLength: 1, maxLength: 80, pattern: \S}
    description: A `select` item needs 2 to 10. Other types ignore it.
  is_required: {type: boolean, default: true, description: A completed response must answer it.}
examples: [{item_type: checkbox, label: The stop is placed}]
