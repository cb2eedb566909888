description: A protocol. Its sections and items cannot be changed later.
type: object
additionalProperties: false
required: [type, name, sections]
properties:
  type: {$ref: ProtocolType.yaml}
  name:
    type: string
    minLength: 1
    maxLength: 100
    pattern: \S
    description: What lists and responses call the protocol.
  description: {type: [string, "null"], maxLength: 500, description: The trader's own notes on it.}
  set_as_default: {type: boolean, description: Applied only when you have no other active protocol of this type.}
  sections:
    type: array
    description: Groups of questions, in order.
    minItems: 1
    maxItems: 8
    items:
      type: object
      additionalProperties: false
      required: [name, items]
      properties:
        name: {type: string, minLength: 1, maxLength: 100, pattern: \S, description: The section's heading.}
        items:
          type: array
          minItems: 1
          maxItems: 15
          description: Its questions, in order.
          items: {$ref: NewProtocolItem.yaml}
examples:
  - type: pre_trade
    name: Before the order
    sections:
      - {name: Risk, items: [{item_type: checkbox, label: The stop is placed}]}
