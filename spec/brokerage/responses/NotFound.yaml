description: There is no such resource.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example: {code: 40410000, message: 'order not found'}
