description: The credential is missing or not valid.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      success: false
      error: Unauthorized
      code: AUTH_REQUIRED
      message: No credential was sent.
      correlation_id: 91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4
