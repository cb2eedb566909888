description: >-
  With an id, an edit of that setup; without, a new one, which needs a name. `confirmations`, when sent, becomes its
  whole checklist.
type: object
additionalProperties: false
properties:
  setup_id:
    type: [integer, "null"]
    minimum: 1
    maximum: 9007199254740991
    description: The id of the setup to edit. Leave it out for a new one.
  name:
    type: string
    minLength: 1
    maxLength: 255
    pattern: \S
    description: What trades and statistics call the setup.
  description: {$ref: Note.yaml}
  sort_order: {$ref: SortOrder.yaml, description: "Its place in the list, with no unit. Lower comes first."}
  confirmations:
    type: array
    maxItems: 100
    description: Its checklist, in order.
    items: {$ref: ConfirmationDraft.yaml}
examples:
  - {name: Failed breakout, confirmations: [{name: Close back inside the range}]}
