operationId: listTrades
summary: List trades
description: >-
  The caller's closed paper trades, newest first.
tags: [Execution]
security: [{key: []}, {login: []}]
parameters:
  - $ref: ../../parameters/AccountId.yaml
  - $ref: ../../parameters/FilterStrategyId.yaml
  - $ref: ../../parameters/Asset.yaml
  - {name: outcome, in: query, description: A win has a net profit above zero., schema: {type: string, enum: [win, loss]}}
  - $ref: ../../parameters/Skip.yaml
  - $ref: ../../parameters/Limit.yaml
responses:
  '200':
    description: A page of trades.
    content:
      application/json:
        schema: {$ref: ../../schemas/TradePage.yaml}
        examples: {typical: {$ref: ../../examples/listTrades.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
