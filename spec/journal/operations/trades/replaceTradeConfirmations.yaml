operationId: replaceTradeConfirmations
summary: Replace a trade's confirmations
description: >-
  Replaces the answers, which a source shares with its copies. Ids that are not yours are listed in
  `details.unknown_confirmation_ids`.
tags: [Trades]
security: [{bearerKey: [write:trades]}, {headerKey: [write:trades]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/TradeNumber.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/ConfirmationSet.yaml}}
responses:
  "200": {$ref: ../../responses/TradeConfirmations.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
