operationId: getConfiguration
summary: Get the account's settings
description: The settings that limit what the account may trade.
tags: [Account]
security: [{secretKey: []}]
x-transaction: true
x-mcp:
  use: Read it when `place_order` is refused for shorting, fractions or margin.
responses:
  '200':
    description: The settings.
    content:
      application/json:
        schema: {$ref: ../../schemas/Configuration.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
