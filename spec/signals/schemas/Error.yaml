type: object
additionalProperties: false
required: [success, error, code, message, correlation_id]
properties:
  success: {type: boolean, const: false, description: False in every error.}
  error: {type: string, description: The HTTP status in words.}
  code: {type: string, description: "The kind of error, for programs, such as `MISSING_FIELD`."}
  message: {type: string, description: "What was wrong, for people."}
  correlation_id: {type: string, description: Finds the call in the request log.}
  retry_after: {type: integer, description: "How long to wait, in seconds. Present when waiting helps."}
