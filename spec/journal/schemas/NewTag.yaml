description: The defaults are the colour `#3b82f6` and the type `custom`.
type: object
additionalProperties: false
required: [category_id, name]
properties:
  category_id: {$ref: Id.yaml, description: The id of the tag category.}
  name: {type: string, minLength: 1, maxLength: 100, pattern: \S, description: "Unique among your tags, in any case."}
  color: {$ref: Color.yaml}
  type: {$ref: TagType.yaml}
examples: [{category_id: 2, name: Chased the move, type: mistake}]
