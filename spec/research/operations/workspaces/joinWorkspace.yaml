operationId: joinWorkspace
summary: Accept an invitation
description: Makes the signed-in user a member of the workspace that the code is for, and uses the code up.
tags: [Workspaces]
security: [{loginToken: []}]
x-mcp: false
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [code]
        properties:
          code: {type: string, minLength: 1, maxLength: 64, description: From the invitation.}
        examples: [{code: 7hQ2xVb9LmR4tZk1NpW8cYd3FgJ6sAe0}]
responses:
  "201":
    description: The workspace.
    content:
      application/json:
        schema: {$ref: ../../schemas/Workspace.yaml}
        examples: {typical: {$ref: ../../examples/joinWorkspace.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
