description: A limit is reached. See `retry_after`.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      success: false
      error: Too Many Requests
      code: RATE_LIMITED
      message: The rate limit of 300 requests (key) is reached.
      correlation_id: 91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4
