description: The rate limit is reached. See `Retry-After`.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example: {code: 42910000, message: 'The rate limit of 200 requests (trading) is reached. Retry in 12 s.'}
