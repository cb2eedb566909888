operationId: createApiKey
summary: Make a key
description: It is shown once. It expires no later than the key that made it.
tags: [Keys]
security: [{key: []}, {login: []}]
x-mcp: false
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [name]
        properties:
          name: {type: string, minLength: 1, maxLength: 100, description: To tell keys apart.}
          scopes:
            description: Stored; they have no effect, and every key can do everything.
            type: array
            maxItems: 50
            items: {type: string, maxLength: 100}
          expires_days: {type: integer, minimum: 1, maximum: 3650, description: Days until it expires. Default never.}
        examples:
          - {name: bot, expires_days: 30}
responses:
  "201":
    description: The key.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [success, key, key_id, key_prefix, name, created_at, expires_at]
          properties:
            success: {type: boolean, description: Always true.}
            key:
              description: The key itself.
              type: string
              examples: [local_7Hq2LmXc90aZr4Tn8Vb1Kd5Wf3Js6Pg0Ye2Ui4Oo]
            key_id: {type: string, examples: ["12"], description: For revoking it.}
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
            message:
              description: Given when scopes were asked for.
              type: string
              examples: [Scopes have no effect here.]
        examples: {typical: {$ref: ../../examples/createApiKey.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
