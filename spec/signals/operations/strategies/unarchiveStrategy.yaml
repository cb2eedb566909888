operationId: unarchiveStrategy
summary: Unarchive a strategy
description: >-
  Brings back an archived or deleted strategy, as `inactive`.
tags: [Strategies]
security: [{key: []}, {login: []}]
parameters:
  - $ref: ../../parameters/StrategyId.yaml
responses:
  '200':
    description: The strategy is back.
    content:
      application/json:
        schema: {$ref: ../../schemas/ArchiveReply.yaml}
        examples: {typical: {$ref: ../../examples/unarchiveStrategy.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
