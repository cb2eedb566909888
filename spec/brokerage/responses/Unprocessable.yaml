description: A field is wrong, or the state of the order does not allow this.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example: {code: 42210000, message: 'qty must be > 0'}
