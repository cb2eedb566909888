description: The token's rate limit is reached.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      code: 429
      message: The rate limit of 60 requests (minute) is reached. Retry in 12 s.
      details: null
      retriable: true
      data: null
