operationId: restoreTrade
summary: Restore a trade
description: >-
  Brings back a trade that was archived less than 30 days ago. One that is not archived gets 409 `conflict`.
tags: [Trades]
security: [{bearerKey: [write:trades]}, {headerKey: [write:trades]}]
x-idempotency: optional
x-mcp:
  use: Use it to undo `archive_trade`.
parameters:
  - {$ref: ../../parameters/TradeNumber.yaml}
  - {$ref: ../../parameters/IncludingCopies.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
responses:
  "200": {$ref: ../../responses/RestoredTrade.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
