operationId: evaluateSignal
summary: Evaluate a signal
description: >-
  Whether the signal holds on the last of the given bars. Too few bars give false.
tags: [Signals]
security: [{key: []}, {login: []}]
x-transaction: false
x-mcp:
  use: Use it only with bars of your own. To try a signal on the market, call `run_backtest`.
parameters:
  - $ref: ../../parameters/SignalName.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/SignalInput.yaml}
responses:
  '200':
    description: The answer.
    content:
      application/json:
        schema: {$ref: ../../schemas/SignalAnswer.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
