operationId: setPrimaryBacktest
summary: Mark a backtest as primary
description: A version has at most one primary backtest, which must have succeeded.
tags: [Backtests]
security: [{headerKey: [backtests_write]}, {bearerKey: [backtests_write]}]
x-mcp: {default: false}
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
  "409": {$ref: ../../responses/Conflict.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
