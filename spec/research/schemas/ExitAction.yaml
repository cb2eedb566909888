description: How much an exit closes.
type: object
properties:
  mode: {enum: [fixed, percent_position], description: Sets the unit of `value`.}
  value:
    type: number
    exclusiveMinimum: 0
    maximum: 1000000000000000
    description: Units of the asset for `fixed`, and otherwise a percentage of the position.
    examples: [100]
required: [mode, value]
additionalProperties: false
