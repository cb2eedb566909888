description: The fields to change.
type: object
additionalProperties: false
minProperties: 1
properties:
  category_id: {$ref: Id.yaml, description: The id of the tag category.}
  name: {type: string, minLength: 1, maxLength: 100, pattern: \S, description: "Unique among your tags, in any case."}
  color: {$ref: Color.yaml}
  type: {$ref: TagType.yaml}
examples: [{color: "#b45309"}]
