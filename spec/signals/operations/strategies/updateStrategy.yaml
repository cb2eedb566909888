operationId: updateStrategy
summary: Change a strategy
description: >-
  `rules` and `execution_config` are merged into the stored ones. A change to how a running strategy trades closes
  its positions, and it carries on with its balance.
tags: [Strategies]
security: [{key: []}, {login: []}]
parameters:
  - $ref: ../../parameters/StrategyId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/StrategyChanges.yaml}
responses:
  '200':
    description: The changed strategy.
    content:
      application/json:
        schema: {$ref: ../../schemas/StrategyReply.yaml}
        examples: {typical: {$ref: ../../examples/updateStrategy.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
