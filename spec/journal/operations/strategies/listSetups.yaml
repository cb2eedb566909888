operationId: listSetups
summary: List a strategy's setups
description: The setups with their confirmations, by `sort_order`.
tags: [Strategies]
security: [{bearerKey: [read:strategies]}, {headerKey: [read:strategies]}]
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
  - {$ref: ../../parameters/Limit.yaml}
  - {$ref: ../../parameters/Offset.yaml}
responses:
  "200": {$ref: ../../responses/SetupPage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
