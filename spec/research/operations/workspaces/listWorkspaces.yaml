operationId: listWorkspaces
summary: List your workspaces
description: Every workspace of which you are a member.
tags: [Workspaces]
security: [{loginToken: []}]
x-mcp: false
responses:
  "200":
    description: The workspaces.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data:
              type: array
              description: Your own first workspace, then the others as you joined them.
              items: {$ref: ../../schemas/Workspace.yaml}
        examples: {typical: {$ref: ../../examples/listWorkspaces.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
