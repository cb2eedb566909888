operationId: deleteBacktest
summary: Delete a backtest
description: Stops it if it is running. Its credits stay spent.
tags: [Backtests]
security: [{headerKey: [backtests_write]}, {bearerKey: [backtests_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/BacktestId.yaml}
responses:
  "200": {description: It is gone., content: {application/json: {schema: {$ref: ../../schemas/Success.yaml}}}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
