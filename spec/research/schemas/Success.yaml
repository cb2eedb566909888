type: object
additionalProperties: false
required: [success]
properties:
  success: {type: boolean, const: true, description: "Always true, since a failure is an error."}
