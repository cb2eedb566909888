description: A rate limit is reached.
headers:
  Retry-After: {description: Seconds until there is room., schema: {type: integer}}
  X-RateLimit-Limit: {description: How many requests the window allows., schema: {type: integer}}
  X-RateLimit-Remaining: {description: How many of them are left., schema: {type: integer}}
  X-RateLimit-Reset: {description: Unix seconds at which it is empty., schema: {type: integer}}
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error: {code: rate_limit_exceeded, message: 'The rate limit of 5 requests is reached. Retry in 12 s.'}
