operationId: getStrategy
summary: Get a strategy
description: The caller's own, or a public one.
tags: [Strategies]
security: [{apiKey: []}]
x-rate-limit: strategyRead
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/StrategyId.yaml
responses:
  '200':
    description: The strategy.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Strategy.yaml}
        examples: {typical: {$ref: ../../examples/getStrategy.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
