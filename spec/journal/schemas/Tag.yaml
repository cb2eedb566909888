description: A label for trades.
type: object
additionalProperties: false
required: [tag_id, name, color, type, category_id, category_name]
properties:
  tag_id: {$ref: Id.yaml, description: The tag's id.}
  name: {type: string, description: "Unique among your tags, in any case."}
  color: {type: string, description: As `#RRGGBB`.}
  type: {$ref: TagType.yaml}
  category_id: {$ref: Id.yaml, description: The id of the tag category.}
  category_name: {type: string, description: The name of its category.}
examples: [{tag_id: 7, name: Early exit, color: "#3b82f6", type: mistake, category_id: 2, category_name: Discipline}]
