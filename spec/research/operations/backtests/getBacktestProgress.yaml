operationId: getBacktestProgress
summary: Read a backtest's progress
description: Smaller than the backtest, for polling.
tags: [Backtests]
security: [{headerKey: [backtests_read]}, {bearerKey: [backtests_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/BacktestId.yaml}
responses:
  "200":
    description: The progress.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [id, status, progress]
          properties:
            id: {$ref: ../../schemas/Id.yaml, description: The backtest's id.}
            status: {$ref: ../../schemas/BacktestStatus.yaml}
            progress: {description: "The fraction of the run that is done, from 0 to 1.", type: number, examples: [1]}
        examples: {typical: {$ref: ../../examples/getBacktestProgress.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
