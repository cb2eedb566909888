operationId: getTrade
summary: Get a trade
description: One trade. A copy shows its source's confirmations, screenshots and protocol responses.
tags: [Trades]
security: [{bearerKey: [read:trades]}, {headerKey: [read:trades]}, {loginToken: []}]
x-mcp:
  everyday: true
  use: Use it to review one trade that `list_trades` found.
parameters:
  - {$ref: ../../parameters/TradeNumber.yaml}
  - {$ref: ../../parameters/FilterIncludeArchived.yaml}
responses:
  "200": {$ref: ../../responses/Trade.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
