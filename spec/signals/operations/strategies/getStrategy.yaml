operationId: getStrategy
summary: Get a strategy
description: >-
  The strategy with its rules, its settings and the present state of its paper account.
tags: [Strategies]
security: [{key: []}, {login: []}]
parameters:
  - $ref: ../../parameters/StrategyId.yaml
responses:
  '200':
    description: The strategy.
    content:
      application/json:
        schema: {$ref: ../../schemas/StrategyReply.yaml}
        examples: {typical: {$ref: ../../examples/getStrategy.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
