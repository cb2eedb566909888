description: There is no such resource.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: RECORD_NOT_FOUND
        category: not_found
        message: There is no such record.
        suggestion: Use a record_id from a submission or a query.
