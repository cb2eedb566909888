operationId: deleteStrategy
summary: Delete a strategy
description: Deletes it with its setups and confirmations. Its trades stay, without a strategy.
tags: [Strategies]
security: [{bearerKey: [write:strategies]}, {headerKey: [write:strategies]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
responses:
  "204":
    description: The strategy is deleted.
    headers:
      X-Trades-Unlinked: {description: How many trades lost their strategy., schema: {type: integer}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
