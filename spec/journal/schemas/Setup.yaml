description: One way into a strategy.
type: object
additionalProperties: false
required: [setup_id, name, description, sort_order, confirmations]
properties:
  setup_id: {$ref: Id.yaml, description: The setup's id.}
  name: {type: string, description: What trades and statistics call the setup.}
  description: {type: [string, "null"], description: The trader's own notes on it.}
  sort_order: {type: integer, description: "Its place in the list, with no unit. Lower comes first."}
  confirmations: {type: array, description: "Its checklist, in order.", items: {$ref: Confirmation.yaml}}
examples:
  - setup_id: 19
    name: Failed breakout
    description: null
    sort_order: 0
    confirmations: [{confirmation_id: 58, name: Close back inside the range, description: null, sort_order: 0}]
