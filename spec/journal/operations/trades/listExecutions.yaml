operationId: listExecutions
summary: List a trade's fills
description: Every entry and exit of the trade. Each copy has its own.
tags: [Trades]
security: [{bearerKey: [read:trades]}, {headerKey: [read:trades]}]
parameters:
  - {$ref: ../../parameters/TradeNumber.yaml}
responses:
  "200": {$ref: ../../responses/TradeExecutions.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
