description: With an id, an edit of that confirmation; without, a new one, which needs a name.
type: object
additionalProperties: false
properties:
  confirmation_id: {type: [integer, "null"], minimum: 1, maximum: 9007199254740991}
  name: {type: string, minLength: 1, maxLength: 255, pattern: \S}
  description: {$ref: Note.yaml}
  sort_order: {$ref: SortOrder.yaml}
examples: [{name: Close back inside the range}]
