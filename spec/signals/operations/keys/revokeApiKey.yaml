operationId: revokeApiKey
summary: Revoke a key
description: Takes effect at once.
tags: [Keys]
security: [{key: []}, {login: []}]
x-mcp: false
parameters:
  - name: key_id
    in: path
    required: true
    description: The key's id.
    schema: {type: integer, minimum: 1, maximum: 2147483647, examples: [17]}
responses:
  "200":
    description: It is revoked.
    content:
      application/json:
        schema: {$ref: ../../schemas/Acknowledgement.yaml}
        examples: {typical: {$ref: ../../examples/revokeApiKey.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
