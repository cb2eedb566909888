operationId: createSession
summary: Issue a login token
description: Gives the operator a login token for any user, including one who has no password.
tags: [Users]
security: [{adminToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
responses:
  '201':
    description: A login token.
    content:
      application/json:
        schema: {$ref: ../../schemas/Session.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
