description: The rate limit is reached.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      statusCode: 429
      message: The rate limit is reached.
      error: Too Many Requests
      errorCode: rate_limited
      path: /public/v1/strategies
      publicAgent:
        code: rate_limited
        category: rate_limit
        severity: blocker
        retryable: true
        title: Too Many Requests
        explanation: The rate limit is reached.
        nextSteps: ["Wait for Retry-After, then retry."]
        links: []
