operationId: whoami
summary: Describe this token
description: Its scopes, allowlists and limits.
tags: [Tokens]
security: [{agentToken: [R]}]
x-mcp:
  name: whoami
  use: Start here, to learn what you may call.
responses:
  "200":
    description: The token.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0}
            message: {type: string, examples: [ok]}
            data:
              type: object
              additionalProperties: false
              required:
                - user_id
                - agent_name
                - scopes
                - markets
                - instruments
                - paper_only
                - rate_limit_per_min
              properties:
                user_id:
                  type: string
                  examples: [0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80]
                agent_name: {type: string, examples: [researcher]}
                scopes:
                  type: array
                  items: {type: string, examples: [R]}
                markets:
                  type: array
                  items: {type: string, examples: [Crypto]}
                instruments:
                  type: array
                  items: {type: string, examples: ["*"]}
                paper_only: {type: boolean}
                rate_limit_per_min:
                  type: [integer, "null"]
                  description: Null for no limit.
                  examples: [60]
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
