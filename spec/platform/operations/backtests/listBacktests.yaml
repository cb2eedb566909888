operationId: listBacktests
summary: List backtests
description: The user's backtests at every API, newest first.
tags: [Jobs]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/Limit.yaml
  - $ref: ../../parameters/Cursor.yaml
responses:
  '200':
    description: The backtests.
    content:
      application/json:
        schema: {$ref: ../../schemas/Backtests.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
