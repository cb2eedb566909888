operationId: getClock
summary: Get the clock
description: The server's time, and whether stock orders fill now. Crypto trades at all hours.
tags: [Calendar]
security: [{secretKey: []}]
x-mcp:
  use: >-
    Call it first: the server's time may not be today's. `get_calendar` gives later sessions.
responses:
  '200':
    description: The clock.
    content:
      application/json:
        schema: {$ref: ../../schemas/Clock.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
