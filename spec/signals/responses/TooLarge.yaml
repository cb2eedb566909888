description: The body is over its limit.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      success: false
      error: Payload Too Large
      code: VALIDATION_ERROR
      message: The body is larger than the limit of 1048576 bytes.
      correlation_id: 91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4
