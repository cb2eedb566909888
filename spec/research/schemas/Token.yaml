type: object
description: One word of a condition.
additionalProperties: false
required: [type]
properties:
  type:
    description: One of the grammar's token types.
    type: string
    minLength: 1
    maxLength: 100
    examples: [pattern_condition]
  params:
    description: What the grammar lists for that type.
    type: object
    additionalProperties: true
    examples: [{pattern: hammer}]
