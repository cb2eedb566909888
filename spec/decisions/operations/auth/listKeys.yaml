operationId: listKeys
summary: List keys
description: Your active keys, newest first.
tags: [Auth]
security: [{loginToken: []}]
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
              description: Newest first, without their secrets.
              items:
                type: object
                additionalProperties: false
                required: [key_prefix, name, created_at, last_used_at]
                properties:
                  key_prefix:
                    type: string
                    description: The key's first characters, by which to recognise and revoke it.
                    examples: [ata_sk_live_4fQz]
                  name: {type: string, description: What lists call the key., examples: [pullback-scout]}
                  created_at:
                    type: string
                    description: When it was issued, by the server's clock.
                    format: date-time
                    examples: [2026-05-04T15:00:00.000Z]
                  last_used_at:
                    type: [string, "null"]
                    description: When it last made a call. Null if it never has.
                    format: date-time
                    examples: [2026-05-04T15:00:00.000Z]
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
