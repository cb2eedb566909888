type: object
properties:
  mode: {enum: [fixed, percent_position]}
  value: {type: number, exclusiveMinimum: 0, maximum: 1000000000000000, examples: [100]}
required: [mode, value]
additionalProperties: false
