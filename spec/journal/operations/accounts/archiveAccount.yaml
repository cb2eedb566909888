operationId: archiveAccount
summary: Archive an account
description: Hides the account and closes it to new trades. Its trades stay.
tags: [Accounts]
security: [{bearerKey: [write:accounts]}, {headerKey: [write:accounts]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/AccountId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
responses:
  "204": {description: The account is archived.}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
