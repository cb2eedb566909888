operationId: archiveBacktest
summary: Archive a backtest
description: Changes its `archived` label, and nothing else.
tags: [Backtests]
security: [{key: []}, {login: []}]
parameters:
  - {$ref: ../../parameters/BacktestId.yaml}
responses:
  "200":
    description: The label now.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [success, backtest_id, archived]
          properties:
            success: {type: boolean, description: Always true.}
            backtest_id: {type: string, examples: [a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35], description: The backtest.}
            archived: {type: boolean, description: The label.}
        examples: {typical: {$ref: ../../examples/archiveBacktest.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
