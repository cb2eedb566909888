description: This tenant has no such thing.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      code: 404
      message: There is no such job.
      details: null
      retriable: false
      data: null
