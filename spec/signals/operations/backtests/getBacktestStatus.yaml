operationId: getBacktestStatus
summary: Poll a backtest
description: >-
  The backtest as it stands now, with its result once it is `completed`.
tags: [Backtests]
security: [{key: []}, {login: []}]
x-mcp:
  brief: true
  use: Use it after `submit_backtest`.
parameters:
  - $ref: ../../parameters/BacktestId.yaml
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
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
