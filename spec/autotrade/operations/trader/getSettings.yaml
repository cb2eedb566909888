operationId: getSettings
summary: Get the auto-trade settings
description: With `strategySync` if a strategy is linked.
tags: [Auto-trader]
security: [{apiKey: []}]
x-rate-limit: settingsRead
x-mcp:
  name: get_autotrade_settings
  use: Read it before `update_autotrade_settings`.
parameters:
  - $ref: ../../parameters/UserId.yaml
responses:
  '200':
    description: The settings.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Settings.yaml}
        examples: {typical: {$ref: ../../examples/getSettings.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
