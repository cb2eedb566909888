description: With an id, an edit of that confirmation; without, a new one, which needs a name.
type: object
additionalProperties: false
properties:
  confirmation_id:
    type: [integer, "null"]
    minimum: 1
    maximum: 9007199254740991
    description: The id of the confirmation to edit. Leave it out for a new one.
  name: {type: string, minLength: 1, maxLength: 255, pattern: \S, description: What to check before entering.}
  description: {$ref: Note.yaml}
  sort_order: {$ref: SortOrder.yaml, description: "Its place in the list, with no unit. Lower comes first."}
examples: [{name: Close back inside the range}]
