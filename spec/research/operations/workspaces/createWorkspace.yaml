operationId: createWorkspace
summary: Create a workspace
description: You are its owner, and it has your tier.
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
        required: [name]
        properties:
          name:
            type: string
            minLength: 1
            maxLength: 100
            description: What its members call the workspace.
            examples: [Swing desk]
            pattern: \S
        examples: [{name: Swing desk}]
responses:
  "201":
    description: The workspace.
    content:
      application/json:
        schema: {$ref: ../../schemas/Workspace.yaml}
        examples: {typical: {$ref: ../../examples/createWorkspace.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
