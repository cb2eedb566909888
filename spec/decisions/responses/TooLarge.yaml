description: The body is too large.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: VALIDATION_ERROR
        category: input_invalid
        message: The body is too large.
        suggestion: Send a smaller body.
