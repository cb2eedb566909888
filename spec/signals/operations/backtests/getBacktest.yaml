operationId: getBacktest
summary: Get a backtest
description: >-
  A backtest with its settings, metrics and trades.
tags: [Backtests]
security: [{key: []}, {login: []}]
x-mcp:
  brief: true
  use: Use it to read an earlier result again.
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
