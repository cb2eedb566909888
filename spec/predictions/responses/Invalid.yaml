description: A field is wrong, or the trade cannot be made now.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: VALIDATION_ERROR
        message: amountUsd is 250, but the cash balance is 100.
        requestId: 6b1d9f3e-20c7-4a58-8e14-d7a05c3b92f1
        details: {}
