operationId: updateSettings
summary: Change the auto-trade settings
description: >-
  Switching on needs 1 SOL in the trading wallet. `strategyId` copies that strategy's style, instructions, allocation
  and tickers; fields sent with it win.
tags: [Auto-trader]
security: [{apiKey: []}]
x-rate-limit: settingsWrite
x-mcp:
  name: update_autotrade_settings
  use: Use it to start, steer or stop the auto-trader. See what it does with `get_diary_logs`.
parameters:
  - $ref: ../../parameters/UserId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/SettingsPatch.yaml}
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
        examples: {typical: {$ref: ../../examples/getSettings.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
