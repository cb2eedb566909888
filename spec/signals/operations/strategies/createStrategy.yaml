operationId: createStrategy
summary: Create a strategy
description: >-
  The entry needs exactly one TRIGGER and one FILTER. An exit, if any, needs one TRIGGER and at most one FILTER. A
  user may hold 1,000 unarchived strategies.
tags: [Strategies]
security: [{key: []}, {login: []}]
x-mcp:
  use: >-
    Find signal names first with `match_signals`, and try them with `run_backtest`. Start it with
    `update_strategy_status`.
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/NewStrategy.yaml}
responses:
  '201':
    description: The strategy, with its defaults filled in.
    content:
      application/json:
        schema: {$ref: ../../schemas/StrategyReply.yaml}
        examples: {typical: {$ref: ../../examples/createStrategy.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
