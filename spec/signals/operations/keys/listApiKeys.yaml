operationId: listApiKeys
summary: List your keys
description: Revoked and expired ones too, newest first.
tags: [Keys]
security: [{key: []}, {login: []}]
x-mcp: false
responses:
  "200":
    description: The keys.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [keys]
          properties:
            keys:
              type: array
              description: No key is shown whole.
              items:
                type: object
                additionalProperties: false
                required: [id, key_prefix, name, created_at, expires_at, scopes, last_used_at, revoked_at, is_active]
                properties:
                  id: {type: string, examples: ["12"], description: For revoking it.}
                  key_prefix: {type: string, examples: [local_7Hq2Lm], description: The start of the key.}
                  name: {type: string, examples: [bot], description: As given.}
                  created_at:
                    description: When it was made.
                    type: string
                    format: date-time
                    examples: [2026-11-02T09:30:00.000Z]
                  expires_at:
                    description: Null if it never does.
                    type: [string, "null"]
                    format: date-time
                    examples: [2026-11-02T09:30:00.000Z]
                  scopes:
                    description: As asked for. They have no effect.
                    type: array
                    items: {type: string}
                    examples: [[]]
                  last_used_at:
                    description: Null if never.
                    type: [string, "null"]
                    format: date-time
                    examples: [2026-11-02T09:30:00.000Z]
                  revoked_at:
                    description: Null unless revoked.
                    type: [string, "null"]
                    format: date-time
                    examples: [2026-11-02T09:30:00.000Z]
                  is_active: {type: boolean, description: Neither revoked nor expired.}
        examples: {typical: {$ref: ../../examples/listApiKeys.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
