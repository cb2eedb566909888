type: object
additionalProperties: false
required: [confirm]
properties:
  confirm: {type: boolean, const: true, description: Guards against a call made by mistake.}
examples: [{confirm: true}]
