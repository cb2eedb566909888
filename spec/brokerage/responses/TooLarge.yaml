description: The body is over 1 MiB.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example: {code: 41310000, message: 'The body is larger than 1048576 bytes.'}
