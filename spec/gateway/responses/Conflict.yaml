description: A request with this key is still running.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      code: 409
      message: A request with this Idempotency-Key is still running. Retry shortly.
      details: null
      retriable: true
      data: null
