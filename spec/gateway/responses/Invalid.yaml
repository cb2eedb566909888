description: The request is not valid.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      code: 400
      message: symbol is required.
      details: null
      retriable: false
      data: null
