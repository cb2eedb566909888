type: object
additionalProperties: false
required: [success, result]
properties:
  success: {type: boolean}
  result: {type: boolean}
examples:
  - {success: true, result: true}
