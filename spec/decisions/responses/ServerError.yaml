description: The server failed.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: INTERNAL_ERROR
        category: internal
        message: The server failed to answer, and changed nothing.
        suggestion: Retry with backoff.
