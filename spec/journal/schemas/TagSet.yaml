description: Every tag of a trade. The first is its `top_tag`.
type: object
additionalProperties: false
required: [tag_ids]
properties:
  tag_ids:
    type: array
    maxItems: 100
    description: The ids of your tags, in order. They replace the trade's.
    items: {$ref: Id.yaml}
examples: [{tag_ids: [7]}]
