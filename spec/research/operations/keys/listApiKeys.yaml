operationId: listApiKeys
summary: List keys
description: The newest 1,000, without their secrets.
tags: [Keys]
security: [{loginToken: []}]
x-mcp: false
parameters:
  - {$ref: ../../parameters/WorkspaceId.yaml}
responses:
  "200":
    description: The keys.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data:
              type: array
              description: Newest first, revoked and expired ones too.
              items: {$ref: ../../schemas/ApiKey.yaml}
        examples: {typical: {$ref: ../../examples/listApiKeys.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
