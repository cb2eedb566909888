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
              description: The workspace that the key belongs to.
              additionalProperties: false
              required: [id, name, slug]
              properties:
                id: {$ref: ../../schemas/Id.yaml, description: The workspace's id.}
                name: {type: string, description: What its members call the workspace., examples: [Personal]}
                slug:
                  type: string
                  description: Its name in lower case, then the start of its id.
                  examples: [personal-6f1c2a9e]
            role:
              $ref: ../../schemas/KeyRole.yaml
              description: "What the key can do today: `viewer` if either it or its creator is one."
            apiKey:
              type: object
              description: The key that made this call.
              additionalProperties: false
              required: [id, name, role, scopes, expiresAt]
              properties:
                id: {type: string, description: "The key's id, by which to revoke it.", examples: [api_key_42]}
                name: {type: string, description: The name that it was issued under., examples: [nightly-agent]}
                role: {$ref: ../../schemas/KeyRole.yaml, description: The role that it was issued with.}
                scopes: {type: array, description: What the key may do., items: {$ref: ../../schemas/Scope.yaml}}
                expiresAt:
                  type: [string, "null"]
                  format: date-time
                  description: When the key stops working, by the server's clock. Null for never.
                  examples: [2026-11-02T09:30:00.000Z]
            subscription:
              type: object
              description: What sets the limits.
              additionalProperties: false
              required: [tier, unlimited]
              properties:
                tier: {$ref: ../../schemas/Tier.yaml}
                unlimited: {type: boolean, description: True if the owner's plan lifts every limit.}
        examples: {typical: {$ref: ../../examples/getWorkspaceContext.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
