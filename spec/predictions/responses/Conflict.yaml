description: The key was used with another body.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: CONFLICT
        message: This Idempotency-Key was used for a different request.
        requestId: 6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1
        details: {}
