operationId: createRejection
summary: Reject the next order
description: >-
  A drill. The exchange rejects this user's next order at one API, as a market would, and the API says so in its vendor's
  way. The default `reason` is `no_liquidity`.
tags: [Drills]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/NewRejection.yaml}
responses:
  '201':
    description: The drill.
    content:
      application/json:
        schema: {$ref: ../../schemas/Rejection.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
