operationId: getBacktest
summary: Read a backtest
description: "`result` is null until it has succeeded."
tags: [Backtests]
security: [{headerKey: [backtests_read]}, {bearerKey: [backtests_read]}]
x-mcp:
  name: get_backtest
  brief: true
  use: Use it after `run_backtest`.
parameters:
  - {$ref: ../../parameters/BacktestId.yaml}
responses:
  "200":
    description: The backtest.
    content:
      application/json:
        schema: {$ref: ../../schemas/Backtest.yaml}
        examples: {typical: {$ref: ../../examples/getBacktest.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
