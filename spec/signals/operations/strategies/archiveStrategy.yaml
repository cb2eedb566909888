operationId: archiveStrategy
summary: Archive a strategy
description: >-
  Stops it, and leaves it out of the list. It can still be read by its id.
tags: [Strategies]
security: [{key: []}, {login: []}]
parameters:
  - $ref: ../../parameters/StrategyId.yaml
responses:
  '200':
    description: The strategy is archived.
    content:
      application/json:
        schema: {$ref: ../../schemas/ArchiveReply.yaml}
        examples: {typical: {$ref: ../../examples/archiveStrategy.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
