operationId: setOrganisation
summary: Set a user's signals organisation
description: >-
  Users with the same `org_id` can read and backtest each other's signals strategies. A user starts in an organisation
  of their own, whose id is their `workspace_id`, and takes their strategies along.
tags: [Users]
security: [{adminToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [org_id]
        properties:
          org_id:
            type: string
            format: uuid
            description: Any UUID. Users who have the same one are in one organisation.
      example: {org_id: c2a95b70-64de-4f13-8b27-0e7d3a1c9f46}
responses:
  '204': {description: The user is in that organisation.}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
