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
        example:
          id: 7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837
          email: trader@example.com
          timezone: Europe/London
          plan: pro
          tiers: {research: plus}
          disabled: false
          workspace_id: c2a95b70-64de-4f13-8b27-0e7d3a1c9f46
          created_at: "2026-03-02T14:30:00.000Z"
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
