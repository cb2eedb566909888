operationId: submitBacktest
summary: Backtest a script
description: "The script sets `df['buy']` and `df['sell']`, or `output = {\"signal\": condition}`. One that cannot be
  compiled, or that reads the future, is refused with its line and column."
tags: [Backtests]
security: [{agentToken: [B]}]
x-idempotency: true
x-mcp:
  name: submit_backtest
  use: >-
    Use it to try one set of parameters, and poll the `job_id` with `get_job`. To try many, call
    `submit_structured_tune`. A script has SMA, EMA, RSI, ATR, MACD, BOLL, CROSSOVER and CROSSUNDER, and builds other
    indicators from pandas' rolling and ewm.
parameters: [{$ref: ../../parameters/IdempotencyKey.yaml}]
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/BacktestRequest.yaml}}}
responses:
  "200":
    description: The job that this Idempotency-Key made before.
    content:
      application/json:
        schema: {$ref: ../../schemas/Submission.yaml}
        examples: {typical: {$ref: ../../examples/submitBacktestAgain.yaml}}
  "202":
    description: Queued.
    content:
      application/json:
        schema: {$ref: ../../schemas/Submission.yaml}
        examples: {typical: {$ref: ../../examples/submitBacktest.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
