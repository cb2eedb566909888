description: A label for trades.
type: object
additionalProperties: false
required: [tag_id, name, color, type, category_id, category_name]
properties:
  tag_id: {$ref: Id.yaml}
  name: {type: string}
  color: {type: string}
  type: {$ref: TagType.yaml}
  category_id: {$ref: Id.yaml}
  category_name: {type: string}
examples: [{tag_id: 7, name: Early exit, color: "#3b82f6", type: mistake, category_id: 2, category_name: Discipline}]
