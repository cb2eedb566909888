operationId: runBacktest
summary: Run a backtest
description: >-
  Queues a backtest and waits for it. After two minutes it answers with the backtest as it stands.
tags: [Backtests]
security: [{key: []}, {login: []}]
x-transaction: false
x-mcp:
  brief: true
  use: Use it to try rules before `create_strategy`. To compare several, call `run_backtests`.
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/BacktestRequest.yaml}
responses:
  '200':
    description: The backtest.
    content:
      application/json:
        schema: {$ref: ../../schemas/Backtest.yaml}
        examples: {typical: {$ref: ../../examples/getBacktest.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
