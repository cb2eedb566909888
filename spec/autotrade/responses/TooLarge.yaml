description: The body is over 1 MiB.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error: {code: bad_request, message: 'The body is too large.'}
