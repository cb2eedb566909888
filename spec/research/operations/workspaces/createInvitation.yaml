operationId: createInvitation
summary: Invite a member
description: For an owner or admin. Whoever is given the code can join with it, once, within seven days.
tags: [Workspaces]
security: [{loginToken: []}]
x-mcp: false
parameters:
  - {$ref: ../../parameters/WorkspaceId.yaml}
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        properties:
          role: {type: string, enum: [member, admin, viewer], default: member, description: The role that they get.}
        examples: [{role: viewer}]
responses:
  "201":
    description: The invitation.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, role, expiresAt]
          properties:
            code: {type: string, description: Shown only here.}
            role: {$ref: ../../schemas/Role.yaml}
            expiresAt: {type: string, format: date-time, description: On the server's clock.}
        examples: {typical: {$ref: ../../examples/createInvitation.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
