operationId: revokeToken
summary: Revoke a token
description: Takes effect at once, and can be repeated.
tags: [Admin]
security: [{loginToken: []}]
x-rate-limit: admin
x-mcp: false
parameters:
  - name: token_id
    in: path
    required: true
    description: The token's id.
    schema: {type: integer, minimum: 0, maximum: 9007199254740991, examples: [17]}
responses:
  "200":
    description: Revoked.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [revoked]}
            data:
              type: object
              description: The token that was revoked.
              additionalProperties: false
              required: [id, status]
              properties:
                id: {type: integer, description: "The token's id, by which to revoke it.", examples: [3]}
                status: {type: string, enum: [revoked], description: Also when it had been revoked before.}
        examples: {typical: {$ref: ../../examples/revokeToken.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
