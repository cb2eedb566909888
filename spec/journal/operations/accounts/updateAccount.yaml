operationId: updateAccount
summary: Edit an account
description: Changes the fields that are sent.
tags: [Accounts]
security: [{bearerKey: [write:accounts]}, {headerKey: [write:accounts]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/AccountId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/AccountPatch.yaml}}
responses:
  "200": {$ref: ../../responses/Account.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
