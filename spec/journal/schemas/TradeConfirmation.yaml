description: Whether one of a setup's confirmations was present on a trade.
type: object
additionalProperties: false
required: [confirmation_id, name, was_present, notes]
properties:
  confirmation_id: {$ref: Id.yaml, description: The id of a line of a setup's checklist.}
  name: {type: string, description: What to check before entering.}
  was_present: {type: boolean, description: Whether the condition held on this trade.}
  notes: {type: [string, "null"], description: The trader's remark on it.}
examples: [{confirmation_id: 58, name: Close back inside the range, was_present: true, notes: null}]
