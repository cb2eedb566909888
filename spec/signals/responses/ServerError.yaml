description: The server failed (500), a feed failed (502), or the database is away (503).
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      success: false
      error: Internal Server Error
      code: INTERNAL_ERROR
      message: The server failed to answer.
      correlation_id: 91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4
