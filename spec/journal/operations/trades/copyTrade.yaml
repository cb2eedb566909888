operationId: copyTrade
summary: Copy a trade to its group
description: >-
  Logs the trade in other accounts of its copy group, scaled by each member's multiplier over the source's. A member
  that has a copy already is skipped.
tags: [Trades]
security: [{bearerKey: [write:trades]}, {headerKey: [write:trades]}]
x-idempotency: optional
x-mcp:
  use: Use it after `create_trade`, when the same trade was made in several accounts.
parameters:
  - {$ref: ../../parameters/TradeNumber.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/CopyRequest.yaml}}
responses:
  "201": {$ref: ../../responses/TradeCopies.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
