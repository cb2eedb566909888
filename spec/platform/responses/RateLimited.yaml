description: A rate limit is reached. See `Retry-After`.
content:
  application/problem+json:
    schema: {$ref: ../schemas/Problem.yaml}
    example:
      type: about:blank
      title: Too Many Requests
      status: 429
      detail: The rate limit of 30 requests (login) is reached. Retry in 12 s.
      request_id: 0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19
