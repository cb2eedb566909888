operationId: updateMember
summary: Change a member's role
description: For an owner or admin. The keys of a viewer can only read.
tags: [Workspaces]
security: [{loginToken: []}]
x-mcp: false
parameters:
  - {$ref: ../../parameters/WorkspaceId.yaml}
  - {$ref: ../../parameters/MemberId.yaml}
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [role]
        properties:
          role:
            type: string
            enum: [member, admin, viewer]
            description: An admin manages members and keys. The keys of a viewer can only read.
        examples: [{role: viewer}]
responses:
  "200":
    description: The member.
    content:
      application/json:
        schema: {$ref: ../../schemas/Member.yaml}
        examples: {typical: {$ref: ../../examples/updateMember.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
