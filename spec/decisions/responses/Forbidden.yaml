description: The caller may not do this.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: FORBIDDEN
        category: auth_failed
        message: This action is not open to this account.
        suggestion: Use the account that owns it.
