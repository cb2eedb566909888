description: The rate limit is reached. See `Retry-After`.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: RATE_LIMITED
        message: The rate limit of 6000 requests (key) is reached.
        requestId: 6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1
        details: {}
