type: object
additionalProperties: false
required: [error]
properties:
  error:
    type: object
    description: What went wrong.
    additionalProperties: false
    required: [code, message, requestId, details]
    properties:
      code: {type: string, description: "The kind of error, for programs, such as `VALIDATION_ERROR`."}
      message: {type: string, description: "What was wrong, for people."}
      requestId: {type: string, description: Finds the call in the request log.}
      details:
        type: object
        additionalProperties: true
        description: '`fields` maps each refused field to its fault; `reason` is the code that a failed trade would have.'
