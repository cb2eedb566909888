type: object
additionalProperties: false
required: [confirm]
properties:
  confirm: {type: boolean, const: true}
examples: [{confirm: true}]
