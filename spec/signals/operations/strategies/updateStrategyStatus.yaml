operationId: updateStrategyStatus
summary: Set a strategy's status
description: >-
  `paper` and `live` start trading, both on paper. Any other status stops it, and closes its positions at the last
  close.
tags: [Strategies]
security: [{key: []}, {login: []}]
x-mcp:
  use: Use it once a backtest looks good. Follow the strategy with `evaluate_strategy` or `get_portfolio`.
parameters:
  - $ref: ../../parameters/StrategyId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/StatusChange.yaml}
responses:
  '200':
    description: The strategy in its new status.
    content:
      application/json:
        schema: {$ref: ../../schemas/StrategyReply.yaml}
        examples: {typical: {$ref: ../../examples/updateStrategyStatus.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
