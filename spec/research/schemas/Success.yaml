type: object
additionalProperties: false
required: [success]
properties:
  success: {type: boolean, const: true}
