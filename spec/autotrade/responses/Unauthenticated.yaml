description: The key, or the signature of a sign-up, is missing or wrong.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error: {code: unauthorized, message: 'No credential was sent.'}
