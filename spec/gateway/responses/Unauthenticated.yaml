description: The credential is missing, unknown, revoked or expired.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      code: 401
      message: This API key has been revoked.
      details: null
      retriable: false
      data: null
