description: The server, or a market feed, failed. Nothing was changed.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error: {code: internal_error, message: 'The server failed to answer.'}
