description: The resource's state does not allow it.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      statusCode: 409
      message: Version 1 is ready, and cannot change.
      error: Conflict
      errorCode: version_locked
      path: /public/v1/strategies
      publicAgent:
        code: version_locked
        category: validation
        severity: blocker
        retryable: false
        title: Conflict
        explanation: Version 1 is ready, and cannot change.
        nextSteps: [Create a new version.]
        links: []
