description: 500 for a fault, 501 for a live order, 502 when a data feed fails.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      code: 500
      message: The feed could not be reached.
      details: null
      retriable: true
      data: null
