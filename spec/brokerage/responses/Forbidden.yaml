description: The account may not do this, or lacks the buying power or the shares.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example: {code: 40310000, message: 'insufficient buying power'}
