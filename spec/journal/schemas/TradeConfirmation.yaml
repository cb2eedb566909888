description: Whether one of a setup's confirmations was present on a trade.
type: object
additionalProperties: false
required: [confirmation_id, name, was_present, notes]
properties:
  confirmation_id: {$ref: Id.yaml}
  name: {type: string}
  was_present: {type: boolean}
  notes: {type: [string, "null"]}
examples: [{confirmation_id: 58, name: Close back inside the range, was_present: true, notes: null}]
