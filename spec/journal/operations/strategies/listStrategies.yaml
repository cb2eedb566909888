operationId: listStrategies
summary: List strategies
description: Your strategies with their setup counts, oldest first.
tags: [Strategies]
security: [{bearerKey: [read:strategies]}, {headerKey: [read:strategies]}]
x-mcp:
  everyday: true
  use: Use it for the `strategy_id` that a trade names.
parameters:
  - name: account_id
    in: query
    description: Only strategies kept to this account.
    schema: {$ref: ../../schemas/Id.yaml}
  - name: copy_group_id
    in: query
    description: Only strategies kept to this copy group.
    schema: {$ref: ../../schemas/Id.yaml}
  - {$ref: ../../parameters/Limit.yaml}
  - {$ref: ../../parameters/Offset.yaml}
responses:
  "200": {$ref: ../../responses/StrategyPage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
