description: A heading for tags.
type: object
additionalProperties: false
required: [category_id, name, tag_count]
properties:
  category_id: {$ref: Id.yaml}
  name: {type: string}
  tag_count: {type: integer}
examples: [{category_id: 2, name: Discipline, tag_count: 4}]
