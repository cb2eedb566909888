operationId: createAccount
summary: Create an account
description: Adds an empty account, up to the cap of your plan.
tags: [Accounts]
security: [{bearerKey: [write:accounts]}, {headerKey: [write:accounts]}, {loginToken: []}]
x-idempotency: optional
x-mcp:
  everyday: true
  use: Use it once for each broker account, then `create_trade`.
parameters:
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/NewAccount.yaml}}
responses:
  "201": {$ref: ../../responses/Account.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
