description: The body is over its limit.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: VALIDATION_ERROR
        message: The body is larger than the limit of 1048576 bytes.
        requestId: 6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1
        details: {}
