operationId: updateTrade
summary: Edit a trade
description: >-
  Changes the fields that are sent. Strategy, setup and grade spread to the source and all its copies; one whose account
  is outside the strategy's scope loses its strategy and setup.
tags: [Trades]
security: [{bearerKey: [write:trades]}, {headerKey: [write:trades]}, {loginToken: []}]
x-idempotency: optional
x-mcp:
  everyday: true
  use: Use it to correct a trade, or to add notes or a strategy from `list_strategies`.
parameters:
  - {$ref: ../../parameters/TradeNumber.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/TradePatch.yaml}}
responses:
  "200": {$ref: ../../responses/EditedTrade.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
