operationId: createLoginLink
summary: Make a login link
description: The link signs the user in to the console. It works once, within 24 hours.
tags: [Users]
security: [{adminToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
responses:
  '201':
    description: The link.
    content:
      application/json:
        schema: {$ref: ../../schemas/LoginLink.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
