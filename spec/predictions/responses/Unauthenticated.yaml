description: The key is missing, unknown, revoked or expired.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: UNAUTHORIZED
        message: This API key has been revoked.
        requestId: 6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1
        details: {}
