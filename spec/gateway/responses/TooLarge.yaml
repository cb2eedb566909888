description: The body is too large.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      code: 413
      message: The body is over 1 MiB.
      details: null
      retriable: false
      data: null
