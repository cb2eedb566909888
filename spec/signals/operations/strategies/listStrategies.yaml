operationId: listStrategies
summary: List strategies
description: >-
  The caller's strategies and those of their organisation, newest first.
tags: [Strategies]
security: [{key: []}, {login: []}]
x-mcp:
  use: Use it to find a strategy's id, then `get_strategy`.
parameters:
  - $ref: ../../parameters/Skip.yaml
  - $ref: ../../parameters/Limit.yaml
  - {name: include_archived, in: query, description: Also archived and deleted ones., schema: {type: boolean, default: false}}
responses:
  '200':
    description: A page of strategies.
    content:
      application/json:
        schema: {$ref: ../../schemas/StrategyPage.yaml}
        examples: {typical: {$ref: ../../examples/listStrategies.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
