description: One line of a setup's checklist.
type: object
additionalProperties: false
required: [confirmation_id, name, description, sort_order]
properties:
  confirmation_id: {$ref: Id.yaml, description: The id of a line of a setup's checklist.}
  name: {type: string, description: What to check before entering.}
  description: {type: [string, "null"], description: The trader's own notes on it.}
  sort_order: {type: integer, description: "Its place in the list, with no unit. Lower comes first."}
examples: [{confirmation_id: 58, name: Close back inside the range, description: null, sort_order: 0}]
