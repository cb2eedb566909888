operationId: runBacktests
summary: Run several backtests
description: >-
  Backtests up to 50 strategies over one range, and waits as a single run does. One that fails does not stop the
  others.
tags: [Backtests]
security: [{key: []}, {login: []}]
x-transaction: false
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/BulkBacktestRequest.yaml}
responses:
  '200':
    description: One row for each strategy, in order.
    content:
      application/json:
        schema: {$ref: ../../schemas/BulkBacktest.yaml}
        examples: {typical: {$ref: ../../examples/runBacktests.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
