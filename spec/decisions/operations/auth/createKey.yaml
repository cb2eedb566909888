operationId: createKey
summary: Create a key
description: The key is shown only in this reply.
tags: [Auth]
security: [{loginToken: []}]
x-mcp: false
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        properties:
          name:
            type: string
            description: What lists call the key.
            maxLength: 100
            pattern: \S
            examples: [pullback-scout]
        examples: [{name: pullback-scout}]
responses:
  "201":
    description: The key.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [api_key, key_prefix, name, created_at]
          properties:
            api_key:
              type: string
              description: The secret, sent as a bearer token. It cannot be read again.
              examples: [ata_sk_live_4fQz8LmN2pXc7VbT1kRw9YhD3sGj6AeU]
            key_prefix:
              type: string
              description: The key's first characters, by which to recognise and revoke it.
              examples: [ata_sk_live_4fQz]
            name:
              type: string
              description: What lists call the key.
              maxLength: 100
              pattern: \S
              examples: [pullback-scout]
            created_at:
              type: string
              description: When it was issued, by the server's clock.
              format: date-time
              examples: [2026-05-04T15:00:00.000Z]
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
