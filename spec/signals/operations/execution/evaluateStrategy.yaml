operationId: evaluateStrategy
summary: Evaluate a strategy
description: >-
  Lists the strategy's orders since the last evaluation, each fill once. Call it after each bar to mirror the paper
  trades elsewhere. Strategies also trade without this call.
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
        examples: {typical: {$ref: ../../examples/evaluateStrategy.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
