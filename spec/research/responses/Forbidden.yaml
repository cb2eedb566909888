description: A scope, a role or a tier's limit forbids it.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      statusCode: 403
      message: This API key lacks the scope strategies_write.
      error: Forbidden
      errorCode: insufficient_scope
      path: /public/v1/strategies
      publicAgent:
        code: insufficient_scope
        category: permission
        severity: blocker
        retryable: false
        title: Forbidden
        explanation: This API key lacks the scope strategies_write.
        nextSteps: [Use a key with that scope.]
        links: []
