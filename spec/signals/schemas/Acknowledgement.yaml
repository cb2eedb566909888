type: object
additionalProperties: false
required: [success, message]
properties:
  success: {type: boolean}
  message: {type: string}
examples:
  - {success: true, message: The strategy is deleted.}
