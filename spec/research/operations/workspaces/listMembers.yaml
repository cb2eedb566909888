operationId: listMembers
summary: List members
description: Any member may read this.
tags: [Workspaces]
security: [{loginToken: []}]
x-mcp: false
parameters:
  - {$ref: ../../parameters/WorkspaceId.yaml}
responses:
  "200":
    description: The members.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data:
              type: array
              description: The owner, then the others as they joined.
              items: {$ref: ../../schemas/Member.yaml}
        examples: {typical: {$ref: ../../examples/listMembers.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
