operationId: revokeKey
summary: Revoke a key
description: Takes effect at once.
tags: [Auth]
security: [{loginToken: []}]
x-mcp: false
parameters:
  - name: prefix
    in: path
    required: true
    description: The key's `key_prefix`.
    schema: {type: string, maxLength: 64, examples: [ata_sk_live_4fQz]}
responses:
  "200":
    description: The key is revoked.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [key_prefix, revoked]
          properties:
            key_prefix:
              type: string
              description: The key's first characters, by which to recognise and revoke it.
              examples: [ata_sk_live_4fQz]
            revoked: {type: boolean, description: "Always true, since a failure is an error."}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
