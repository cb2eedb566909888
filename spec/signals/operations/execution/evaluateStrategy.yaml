operationId: evaluateStrategy
summary: Evaluate a strategy
description: >-
  Brings a strategy in `paper` or `live` up to the clock, and lists the orders that will fill at the next open.
  Strategies also trade without this call.
tags: [Execution]
security: [{key: []}, {login: []}]
parameters:
  - $ref: ../../parameters/StrategyId.yaml
requestBody:
  required: false
  content:
    application/json:
      schema: {$ref: ../../schemas/EvaluationOptions.yaml}
responses:
  '200':
    description: Where the strategy stands.
    content:
      application/json:
        schema: {$ref: ../../schemas/Evaluation.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
