description: One way into a strategy.
type: object
additionalProperties: false
required: [setup_id, name, description, sort_order, confirmations]
properties:
  setup_id: {$ref: Id.yaml}
  name: {type: string}
  description: {type: [string, "null"]}
  sort_order: {type: integer}
  confirmations: {type: array, items: {$ref: Confirmation.yaml}}
examples:
  - setup_id: 19
    name: Failed breakout
    description: null
    sort_order: 0
    confirmations: [{confirmation_id: 58, name: Close back inside the range, description: null, sort_order: 0}]
