type: object
additionalProperties: false
required: [success, result]
properties:
  success: {type: boolean, description: True in every reply that is not an error.}
  result: {type: boolean, description: Whether the signal holds on the last row.}
examples:
  - {success: true, result: true}
