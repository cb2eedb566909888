description: A field is missing (`MISSING_FIELD`) or wrong.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      success: false
      error: Bad Request
      code: VALIDATION_ERROR
      message: entry must have exactly one TRIGGER and one FILTER.
      correlation_id: 91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4
