description: Every confirmation answer of a trade.
type: object
additionalProperties: false
required: [confirmations]
properties:
  confirmations:
    type: array
    maxItems: 200
    items:
      type: object
      additionalProperties: false
      required: [confirmation_id]
      properties:
        confirmation_id: {$ref: Id.yaml}
        was_present: {type: boolean, default: true}
        notes: {type: [string, "null"], maxLength: 65535, description: "At most 65,535 bytes of UTF-8."}
examples:
  - {confirmations: [{confirmation_id: 58, was_present: true, notes: On the second bar.}]}
