operationId: updateUser
summary: Change a user
description: >-
  A user may change their own time zone and password. A new password ends every login token but the one that set it.
  The plan, the tiers and `disabled` need the admin token.
tags: [Users]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/UserChanges.yaml}
responses:
  '200':
    description: The changed user.
    content:
      application/json:
        schema: {$ref: ../../schemas/User.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
