operationId: createStrategy
summary: Create a strategy
description: A preset for the auto-trader. A user may keep 1,000.
tags: [Strategies]
security: [{apiKey: []}]
x-rate-limit: strategyWrite
x-mcp:
  use: It trades nothing until `sync_strategy` or `deploy_arena_strategy`.
parameters:
  - $ref: ../../parameters/UserId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/NewStrategy.yaml}
responses:
  '201':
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
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
