operationId: syncStrategy
summary: Sync a strategy
description: Copies the strategy as it is now into the settings, and links it.
tags: [Strategies]
security: [{apiKey: []}]
x-rate-limit: strategyWrite
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/StrategyId.yaml
responses:
  '200':
    description: The new settings.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Settings.yaml}
        examples: {typical: {$ref: ../../examples/syncStrategy.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
