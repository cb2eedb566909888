description: The server failed, and changed nothing.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      statusCode: 500
      message: The server failed to answer.
      error: Internal Server Error
      errorCode: internal_error
      path: /public/v1/strategies
      publicAgent:
        code: internal_error
        category: transient
        severity: blocker
        retryable: true
        title: Internal Server Error
        explanation: The server failed to answer.
        nextSteps: [Retry with backoff.]
        links: []
