description: A rate limit or a daily quota is reached.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: RATE_LIMIT_EXCEEDED
        category: retryable
        message: The rate limit of 30 requests (minute) is reached.
        suggestion: Wait retry_after_seconds, then retry.
