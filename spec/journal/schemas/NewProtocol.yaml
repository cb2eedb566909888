description: A protocol. Its sections and items cannot be changed later.
type: object
additionalProperties: false
required: [type, name, sections]
properties:
  type: {$ref: ProtocolType.yaml}
  name: {type: string, minLength: 1, maxLength: 100, pattern: \S}
  description: {type: [string, "null"], maxLength: 500}
  set_as_default: {type: boolean, description: Applied only when you have no other active protocol of this type.}
  sections:
    type: array
    minItems: 1
    maxItems: 8
    items:
      type: object
      additionalProperties: false
      required: [name, items]
      properties:
        name: {type: string, minLength: 1, maxLength: 100, pattern: \S}
        items: {type: array, minItems: 1, maxItems: 15, items: {$ref: NewProtocolItem.yaml}}
examples:
  - type: pre_trade
    name: Before the order
    sections:
      - {name: Risk, items: [{item_type: checkbox, label: The stop is placed}]}
