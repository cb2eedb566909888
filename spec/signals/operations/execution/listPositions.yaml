operationId: listPositions
summary: List positions
description: >-
  The caller's paper positions: the open ones, then the closed ones, newest first.
tags: [Execution]
security: [{key: []}, {login: []}]
parameters:
  - $ref: ../../parameters/AccountId.yaml
  - $ref: ../../parameters/FilterStrategyId.yaml
  - $ref: ../../parameters/Asset.yaml
  - {name: status, in: query, description: Only open or only closed positions., schema: {type: string, enum: [open, closed]}}
  - {name: open_only, in: query, description: The same as status=open., schema: {type: boolean}}
  - $ref: ../../parameters/Skip.yaml
  - $ref: ../../parameters/Limit.yaml
responses:
  '200':
    description: A page of positions.
    content:
      application/json:
        schema: {$ref: ../../schemas/PositionPage.yaml}
        examples: {typical: {$ref: ../../examples/listPositions.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
