description: Where to copy a trade. The default is every other unarchived member of its account's group.
type: object
additionalProperties: false
properties:
  copy_group_id: {$ref: Id.yaml, description: The copy group's id.}
  account_ids:
    type: array
    minItems: 1
    maxItems: 50
    items: {$ref: Id.yaml}
    description: Only these members. Required in `manual` mode.
examples: [{copy_group_id: 3}]
