operationId: createStrategy
summary: Create a strategy
description: Adds a strategy with its setups and confirmations, up to the cap of your plan.
tags: [Strategies]
security: [{bearerKey: [write:strategies]}, {headerKey: [write:strategies]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/NewStrategy.yaml}}
responses:
  "201": {$ref: ../../responses/Strategy.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
