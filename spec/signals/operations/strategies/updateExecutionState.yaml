operationId: updateExecutionState
summary: Set a strategy's balance
description: >-
  Sets the paper account of a strategy. Its open positions stay as they are.
tags: [Strategies]
security: [{key: []}, {login: []}]
parameters:
  - $ref: ../../parameters/StrategyId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/StateChanges.yaml}
responses:
  '200':
    description: The changed strategy.
    content:
      application/json:
        schema: {$ref: ../../schemas/StrategyReply.yaml}
        examples: {typical: {$ref: ../../examples/updateExecutionState.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
