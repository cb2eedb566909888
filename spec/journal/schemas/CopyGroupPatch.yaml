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
  is_active: {type: boolean, description: An inactive group refuses to copy.}
  master_account_id:
    type: [integer, "null"]
    minimum: 1
    maximum: 9007199254740991
    description: The id of the member whose trades `master` mode copies. Null for none.
examples: [{master_account_id: 12}]
