operationId: submitBacktest
summary: Queue a backtest
description: >-
  Checks the request and queues it. Poll its status until it is `completed` or `failed`.
tags: [Backtests]
security: [{key: []}, {login: []}]
x-mcp:
  use: Use it for a long range, and poll with `get_backtest_status`. Otherwise `run_backtest` is simpler.
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/BacktestRequest.yaml}
responses:
  '202':
    description: The backtest is queued.
    content:
      application/json:
        schema: {$ref: ../../schemas/BacktestReceipt.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
