description: The strategy belongs to another member of the organisation.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      success: false
      error: Forbidden
      code: PERMISSION_DENIED
      message: Only the strategy's owner can change it.
      correlation_id: 91c4e7a2-0f6b-4d35-b8a9-3e52d17c60f4
