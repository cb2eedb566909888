operationId: runBacktest
summary: Queue a backtest
description: Needs a ready version. Poll the backtest until it has succeeded or failed.
tags: [Backtests]
security: [{headerKey: [backtests_write]}, {bearerKey: [backtests_write]}]
x-mcp:
  name: run_backtest
  use: Use it after `finalize_strategy_version`, and poll with `get_backtest`.
requestBody: {required: true, content: {application/json: {schema: {$ref: ../../schemas/NewBacktest.yaml}}}}
responses:
  "201":
    description: The backtest.
    content:
      application/json:
        schema: {$ref: ../../schemas/Backtest.yaml}
        examples: {typical: {$ref: ../../examples/runBacktest.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
