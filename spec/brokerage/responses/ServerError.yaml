description: The server failed, and changed nothing.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example: {code: 50010000, message: 'The server failed to answer, and changed nothing.'}
