description: The request clashes with what exists.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error: {code: error, message: 'This wallet already belongs to a user.'}
