description: The credential is missing or no longer valid.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      statusCode: 401
      message: API key has expired
      error: Unauthorized
      errorCode: unauthorized
      path: /public/v1/strategies
      publicAgent:
        code: unauthorized
        category: auth
        severity: blocker
        retryable: false
        title: Unauthorized
        explanation: API key has expired
        nextSteps: [Create a new key.]
        links: []
