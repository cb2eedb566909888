description: There is no such resource, or it is another user's.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error: {code: not_found, message: 'There is no such order.'}
