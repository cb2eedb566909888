description: The request is not valid.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      statusCode: 400
      message: name is required.
      error: Bad Request
      errorCode: validation_failed
      path: /public/v1/strategies
      publicAgent:
        code: validation_failed
        category: validation
        severity: blocker
        retryable: false
        title: Bad Request
        explanation: name is required.
        nextSteps: ["Mend each issue, then send the request again."]
        links: []
