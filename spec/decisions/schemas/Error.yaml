type: object
additionalProperties: false
required: [error]
properties:
  error:
    type: object
    additionalProperties: false
    required: [code, category, message, suggestion]
    properties:
      code: {type: string, examples: [VALIDATION_ERROR]}
      category:
        type: string
        enum:
          - input_invalid
          - auth_failed
          - not_found
          - retryable
          - quota_exceeded
          - internal
      message: {type: string, examples: [agent_id is required.]}
      suggestion: {type: string, examples: [Correct agent_id and send the request again.]}
      retry_after_seconds: {type: integer, examples: [12]}
