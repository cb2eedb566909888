operationId: getStrategy
summary: Get a strategy
description: One strategy with its rules, setups and confirmations.
tags: [Strategies]
security: [{bearerKey: [read:strategies]}, {headerKey: [read:strategies]}]
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
responses:
  "200": {$ref: ../../responses/Strategy.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
