operationId: listBacktestTrades
summary: List a backtest's trades
description: In the order that they closed.
tags: [Backtests]
security: [{headerKey: [backtests_read]}, {bearerKey: [backtests_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/BacktestId.yaml}
  - {$ref: ../../parameters/Page.yaml}
  - {$ref: ../../parameters/LongLimit.yaml}
responses:
  "200":
    description: A page of trades.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, pagination, source]
          properties:
            data:
              type: array
              description: Closed positions, in the order that they closed.
              items: {$ref: ../../schemas/Trade.yaml}
            pagination: {$ref: ../../schemas/Pagination.yaml}
            source: {$ref: ../../schemas/Source.yaml}
        examples: {typical: {$ref: ../../examples/listBacktestTrades.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
