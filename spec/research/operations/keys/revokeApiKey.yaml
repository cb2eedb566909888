operationId: revokeApiKey
summary: Revoke a key
description: Takes effect at once. Revoking it again gives the same reply.
tags: [Keys]
security: [{loginToken: []}]
x-mcp: false
parameters:
  - {$ref: ../../parameters/WorkspaceId.yaml}
  - {$ref: ../../parameters/ApiKeyId.yaml}
responses:
  "200":
    description: The key is revoked.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [success, revokedAt]
          properties:
            success: {type: boolean, const: true, description: "Always true, since a failure is an error."}
            revokedAt:
              type: string
              format: date-time
              description: When it was first revoked.
              examples: [2026-11-02T09:30:00.000Z]
        examples: {typical: {$ref: ../../examples/revokeApiKey.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
