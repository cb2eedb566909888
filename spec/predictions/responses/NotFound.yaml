description: It does not exist, or belongs to another account.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: NOT_FOUND
        message: There is no such market.
        requestId: 6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1
        details: {}
