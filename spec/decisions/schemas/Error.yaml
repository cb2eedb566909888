type: object
additionalProperties: false
required: [error]
properties:
  error:
    type: object
    description: What went wrong.
    additionalProperties: false
    required: [code, category, message, suggestion]
    properties:
      code: {type: string, description: "The kind of error, for programs.", examples: [VALIDATION_ERROR]}
      category:
        type: string
        description: Its broad cause.
        enum:
          - input_invalid
          - auth_failed
          - not_found
          - retryable
          - quota_exceeded
          - internal
      message: {type: string, description: "What was wrong, for people.", examples: [agent_id is required.]}
      suggestion:
        type: string
        description: What to do about it.
        examples: [Correct agent_id and send the request again.]
      retry_after_seconds:
        type: integer
        description: How long to wait, in seconds. Present when waiting helps.
        examples: [12]
