operationId: getOverview
summary: Get the time and the accounts
description: The server's clock, and where the user can trade. Unlike `/v1/clock` it takes a login token.
tags: [Users]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
responses:
  '200':
    description: The overview.
    content:
      application/json:
        schema: {$ref: ../../schemas/Overview.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
