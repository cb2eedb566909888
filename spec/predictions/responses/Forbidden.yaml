description: The account is not approved, or trading is not enabled.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: FORBIDDEN
        message: An admin has yet to approve this account.
        requestId: 6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1
        details: {}
