description: The server failed (500), or its database is away (503).
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: INTERNAL_ERROR
        message: The database is not available. Retry shortly.
        requestId: 6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1
        details: {}
