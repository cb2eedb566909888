operationId: listRunningStrategies
summary: List running strategies
description: What runs for the user at each bar, in every API. That is strategies, monitors and auto-traders.
tags: [Jobs]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
responses:
  '200':
    description: The strategies.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [strategies]
          properties:
            strategies: {type: array, description: Grouped by API., items: {$ref: ../../schemas/RunningStrategy.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
