operationId: deleteStrategy
summary: Delete a strategy
description: >-
  Closes its positions and hides it. Its trades stay, and unarchiving brings it back.
tags: [Strategies]
security: [{key: []}, {login: []}]
parameters:
  - $ref: ../../parameters/StrategyId.yaml
responses:
  '200':
    description: The strategy is deleted.
    content:
      application/json:
        schema: {$ref: ../../schemas/Acknowledgement.yaml}
        examples: {typical: {$ref: ../../examples/deleteStrategy.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
