description: The body is too large.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      statusCode: 413
      message: The body is too large.
      error: Payload Too Large
      errorCode: payload_too_large
      path: /public/v1/strategies
      publicAgent:
        code: payload_too_large
        category: validation
        severity: blocker
        retryable: false
        title: Payload Too Large
        explanation: The body is too large.
        nextSteps: [Send a smaller body.]
        links: []
