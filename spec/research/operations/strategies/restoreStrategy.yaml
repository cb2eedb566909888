operationId: restoreStrategy
summary: Restore a strategy
description: Takes it out of the trash.
tags: [Strategies]
security: [{headerKey: [strategies_write]}, {bearerKey: [strategies_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
responses:
  "200":
    description: The strategy.
    content:
      application/json:
        schema: {$ref: ../../schemas/Strategy.yaml}
        examples: {typical: {$ref: ../../examples/restoreStrategy.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
