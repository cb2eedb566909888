operationId: deleteStrategy
summary: Delete a strategy
description: Linked settings keep their snapshot. A deployed strategy must be withdrawn first.
tags: [Strategies]
security: [{apiKey: []}]
x-rate-limit: strategyWrite
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/StrategyId.yaml
responses:
  '200':
    description: It is deleted.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {type: 'null', description: Always null.}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
