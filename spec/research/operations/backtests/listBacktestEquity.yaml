operationId: listBacktestEquity
summary: Read a backtest's equity curve
description: Each bar's opening time, and the equity at its close.
tags: [Backtests]
security: [{headerKey: [backtests_read]}, {bearerKey: [backtests_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/BacktestId.yaml}
  - {$ref: ../../parameters/Page.yaml}
  - {$ref: ../../parameters/LongLimit.yaml}
responses:
  "200":
    description: A page of the curve.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, pagination, source]
          properties:
            data:
              type: array
              description: A point for each bar, oldest first.
              items:
                type: object
                additionalProperties: false
                required: [time, equity]
                properties:
                  time:
                    type: string
                    format: date-time
                    description: When the bar opens.
                    examples: [2026-11-02T09:30:00.000Z]
                  equity:
                    type: number
                    description: At the bar's close, in USD, or in the quote currency if that has no dollar rate.
                    examples: [10138.05]
            pagination: {$ref: ../../schemas/Pagination.yaml}
            source: {$ref: ../../schemas/Source.yaml}
        examples: {typical: {$ref: ../../examples/listBacktestEquity.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
