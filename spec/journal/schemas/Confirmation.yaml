description: One line of a setup's checklist.
type: object
additionalProperties: false
required: [confirmation_id, name, description, sort_order]
properties:
  confirmation_id: {$ref: Id.yaml}
  name: {type: string}
  description: {type: [string, "null"]}
  sort_order: {type: integer}
examples: [{confirmation_id: 58, name: Close back inside the range, description: null, sort_order: 0}]
