operationId: stopStrategy
summary: Stop a strategy
description: >-
  Stops it as its owner could have. A strategy closes its positions, a monitor is paused, and an auto-trader is switched
  off. Its owner can start it again, unless they are disabled.
tags: [Jobs]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - {name: api, in: path, required: true, description: The API that runs it., schema: {type: string, maxLength: 20}, example: gateway}
  - name: strategyId
    in: path
    required: true
    description: Its id, as the list of running strategies gives it.
    schema: {type: string, maxLength: 64}
    example: '12'
responses:
  '204': {description: It has stopped.}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
