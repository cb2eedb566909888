description: The defaults are `master` mode with scaled fees.
type: object
additionalProperties: false
required: [name]
properties:
  name:
    type: string
    minLength: 1
    maxLength: 100
    pattern: \S
    description: Unique among your copy groups, in any case.
  copy_mode: {$ref: CopyMode.yaml}
  scale_fees: {type: boolean, description: Whether a copy's fees grow with its quantity.}
examples: [{name: Evaluations, copy_mode: any_to_all}]
