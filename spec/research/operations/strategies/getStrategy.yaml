operationId: getStrategy
summary: Read a strategy
description: The newest version comes with its content.
tags: [Strategies]
security: [{headerKey: [strategies_read]}, {bearerKey: [strategies_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
responses:
  "200":
    description: The strategy.
    content:
      application/json:
        schema: {$ref: ../../schemas/Strategy.yaml}
        examples: {typical: {$ref: ../../examples/getStrategy.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
