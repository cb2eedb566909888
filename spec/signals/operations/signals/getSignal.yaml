operationId: getSignal
summary: Get a signal
description: >-
  One signal, with the range and default of each parameter.
tags: [Signals]
security: [{key: []}, {login: []}]
x-mcp:
  use: Read it before naming the signal in `run_backtest` or `create_strategy`.
parameters:
  - $ref: ../../parameters/SignalName.yaml
responses:
  '200':
    description: The signal.
    content:
      application/json:
        schema: {$ref: ../../schemas/Signal.yaml}
        examples: {typical: {$ref: ../../examples/getSignal.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
