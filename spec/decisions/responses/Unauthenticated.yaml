description: The credential is missing or not valid.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: UNAUTHORIZED
        category: auth_failed
        message: This API key has been revoked.
        suggestion: Check the credential, or create a new key.
