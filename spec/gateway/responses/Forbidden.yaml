description: The token lacks the scope, market or instrument.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      code: 403
      message: This API key lacks the scope T.
      details: null
      retriable: false
      data: null
