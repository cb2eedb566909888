operationId: getBacktestTrades
summary: Get a backtest's trades
description: >-
  In the order that they closed.
tags: [Backtests]
security: [{key: []}, {login: []}]
x-mcp:
  use: Use it when the metrics from `get_backtest` are not enough.
parameters:
  - $ref: ../../parameters/BacktestId.yaml
responses:
  '200':
    description: The trades.
    content:
      application/json:
        schema: {$ref: ../../schemas/BacktestTrades.yaml}
        examples: {typical: {$ref: ../../examples/getBacktestTrades.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
