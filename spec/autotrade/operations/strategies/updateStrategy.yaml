operationId: updateStrategy
summary: Change a strategy
description: Settings and deployments keep the snapshot that they took. A deployed strategy must stay public.
tags: [Strategies]
security: [{apiKey: []}]
x-rate-limit: strategyWrite
x-mcp:
  use: Call `sync_strategy` next, for the change to reach your settings.
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/StrategyId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/StrategyPatch.yaml}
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
        examples: {typical: {$ref: ../../examples/updateStrategy.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
