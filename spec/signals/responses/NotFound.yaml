description: It does not exist, or belongs to another organisation.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      success: false
      error: Not Found
      code: RESOURCE_NOT_FOUND
      message: There is no such strategy.
      correlation_id: 91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4
