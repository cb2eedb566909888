description: The request is not valid.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error: {code: bad_request, message: 'payload.amount.amount is required.'}
