description: It repeats something that exists.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: DUPLICATE_SUBMISSION
        category: retryable
        message: This key submitted MSFT less than 15 minutes ago.
        suggestion: Wait 840 s, or submit another symbol.
