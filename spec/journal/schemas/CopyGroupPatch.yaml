description: The fields to change.
type: object
additionalProperties: false
minProperties: 1
properties:
  name:
    type: string
    minLength: 1
    maxLength: 100
    pattern: \S
    description: Unique among your copy groups, in any case.
  copy_mode: {$ref: CopyMode.yaml}
  scale_fees: {type: boolean, description: Whether a copy's fees grow with its quantity.}
  is_active: {type: boolean}
  master_account_id:
    type: [integer, "null"]
    minimum: 1
    maximum: 9007199254740991
    description: A current member, or null for none.
examples: [{master_account_id: 12}]
