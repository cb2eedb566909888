description: A heading for tags.
type: object
additionalProperties: false
required: [category_id, name, tag_count]
properties:
  category_id: {$ref: Id.yaml, description: The id of the tag category.}
  name: {type: string, description: "Unique among your categories, in any case."}
  tag_count: {type: integer, description: How many tags it holds.}
examples: [{category_id: 2, name: Discipline, tag_count: 1}]
