operationId: createTrade
summary: Log a trade
description: >-
  Adds one trade. Its P&L is stored as sent. Over the plan's daily or monthly cap the answer is 429 `limit_reached`,
  with the counters in `details.usage`.
tags: [Trades]
security: [{bearerKey: [write:trades]}, {headerKey: [write:trades]}]
x-idempotency: optional
x-mcp:
  everyday: true
  use: >-
    Use it when the user reports a trade. Take the account from `list_accounts`. Tag it afterward with
    `replace_trade_tags`.
parameters:
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/NewTrade.yaml}}
responses:
  "201": {$ref: ../../responses/Trade.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
