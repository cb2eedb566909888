type: object
additionalProperties: false
required: [error]
properties:
  error:
    type: object
    additionalProperties: false
    required: [code, message, requestId, details]
    properties:
      code: {type: string}
      message: {type: string}
      requestId: {type: string}
      details:
        type: object
        additionalProperties: true
        description: '`fields` maps each refused field to its fault; `reason` is the code that a failed trade would have.'
