description: Every confirmation answer of a trade.
type: object
additionalProperties: false
required: [confirmations]
properties:
  confirmations:
    type: array
    description: They replace the trade's answers. Each id may appear once.
    maxItems: 200
    items:
      type: object
      additionalProperties: false
      required: [confirmation_id]
      properties:
        confirmation_id: {$ref: Id.yaml, description: The id of a line of a setup's checklist.}
        was_present: {type: boolean, default: true, description: Whether the condition held on this trade.}
        notes: {type: [string, "null"], maxLength: 65535, description: "At most 65,535 bytes of UTF-8."}
examples:
  - {confirmations: [{confirmation_id: 58, was_present: true, notes: On the second bar.}]}
