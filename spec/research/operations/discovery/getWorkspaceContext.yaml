operationId: getWorkspaceContext
summary: Read the key's workspace
description: Gives the workspace, the key's effective role and scopes, and the tier.
tags: [Discovery]
security: [{headerKey: [workspace_read]}, {bearerKey: [workspace_read]}]
x-mcp:
  name: get_workspace_context
  use: Use it when a call is refused for its scope or its tier.
responses:
  "200":
    description: The workspace.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [workspace, role, apiKey, subscription]
          properties:
            workspace:
              type: object
              additionalProperties: false
              required: [id, name, slug]
              properties:
                id: {$ref: ../../schemas/Id.yaml}
                name: {type: string, examples: [Personal]}
                slug: {type: string, examples: [personal-6f1c2a9e]}
            role: {$ref: ../../schemas/KeyRole.yaml}
            apiKey:
              type: object
              additionalProperties: false
              required: [id, name, role, scopes, expiresAt]
              properties:
                id: {type: string, examples: [api_key_42]}
                name: {type: string, examples: [nightly-agent]}
                role: {$ref: ../../schemas/KeyRole.yaml}
                scopes: {type: array, items: {$ref: ../../schemas/Scope.yaml}}
                expiresAt: {type: [string, "null"], format: date-time, examples: [2026-11-02T09:30:00.000Z]}
            subscription:
              type: object
              additionalProperties: false
              required: [tier, unlimited]
              properties: {tier: {$ref: ../../schemas/Tier.yaml}, unlimited: {type: boolean}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
