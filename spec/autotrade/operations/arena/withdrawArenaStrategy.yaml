operationId: withdrawArenaStrategy
summary: Withdraw a strategy
description: Stops it, and moves every token in its custody wallet to the trading wallet.
tags: [Arena]
security: [{apiKey: []}]
x-rate-limit: arenaWrite
parameters:
  - $ref: ../../parameters/UserId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/ArenaRequest.yaml}
responses:
  '200':
    description: What came back.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Withdrawal.yaml}
        examples: {typical: {$ref: ../../examples/withdrawArenaStrategy.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
