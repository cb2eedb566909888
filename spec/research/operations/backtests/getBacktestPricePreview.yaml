operationId: getBacktestPricePreview
summary: Preview a backtest's prices
description: At most 500 closes, evenly spread over the range.
tags: [Backtests]
security: [{headerKey: [backtests_read]}, {bearerKey: [backtests_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/BacktestId.yaml}
responses:
  "200":
    description: The closes.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [source, points]
          properties:
            source: {$ref: ../../schemas/Source.yaml}
            points:
              type: array
              description: Oldest first, always with the first and the last bar.
              items:
                type: object
                additionalProperties: false
                required: [time, close]
                properties:
                  time:
                    type: string
                    format: date-time
                    description: When the bar opens.
                    examples: [2026-11-02T09:30:00.000Z]
                  close: {type: number, description: In the quote currency., examples: [61250]}
        examples: {typical: {$ref: ../../examples/getBacktestPricePreview.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
