operationId: addMember
summary: Add a member
description: >-
  For an owner or admin. The user must have an account on this server. Emails are not verified, and the user is not
  asked, so prefer an invitation. The operator can turn this route off.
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
        required: [email]
        properties:
          email:
            type: string
            minLength: 3
            maxLength: 254
            description: That of a user of this server.
            examples: [analyst@example.com]
          role:
            type: string
            enum: [member, admin, viewer]
            default: member
            description: An admin manages members and keys. The keys of a viewer can only read.
        examples: [{email: analyst@example.com, role: admin}]
responses:
  "201":
    description: The member.
    content:
      application/json:
        schema: {$ref: ../../schemas/Member.yaml}
        examples: {typical: {$ref: ../../examples/addMember.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
