type: object
additionalProperties: false
required: [success, error, code, message, correlation_id]
properties:
  success: {type: boolean, const: false}
  error: {type: string}
  code: {type: string}
  message: {type: string}
  correlation_id: {type: string}
  retry_after: {type: integer, description: In seconds.}
