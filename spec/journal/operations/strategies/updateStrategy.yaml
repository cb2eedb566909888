operationId: updateStrategy
summary: Edit a strategy
description: >-
  `setups`, when sent, becomes the whole list: an item with an id is edited in place, so trades stay linked; one without
  is added; the rest are deleted. Each setup's `confirmations` work the same way. Ids from elsewhere are listed in
  `details.unknown_setup_ids` or `details.unknown_confirmation_ids`.
tags: [Strategies]
security: [{bearerKey: [write:strategies]}, {headerKey: [write:strategies]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/StrategyPatch.yaml}}
responses:
  "200": {$ref: ../../responses/Strategy.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
