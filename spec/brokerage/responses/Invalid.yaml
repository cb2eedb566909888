description: The request is malformed, or a market data parameter is wrong.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example: {code: 40010000, message: 'The body is not valid JSON.'}
