description: The workspace has nothing with that id.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      statusCode: 404
      message: There is no such strategy.
      error: Not Found
      errorCode: not_found
      path: /public/v1/strategies
      publicAgent:
        code: not_found
        category: runtime
        severity: blocker
        retryable: false
        title: Not Found
        explanation: There is no such strategy.
        nextSteps: [Check the id.]
        links: []
