operationId: getUser
summary: Get a user
description: The user's profile, plan and vendor tiers.
tags: [Users]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
responses:
  '200':
    description: The user.
    content:
      application/json:
        schema: {$ref: ../../schemas/User.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
