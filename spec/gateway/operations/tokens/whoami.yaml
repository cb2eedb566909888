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
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [ok]}
            data:
              type: object
              description: The calling token.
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
                  description: The id of the user who owns the token.
                  examples: [0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80]
                agent_name: {type: string, description: The token's name., examples: [researcher]}
                scopes:
                  type: array
                  description: The letters of the scopes that it holds.
                  items: {type: string, examples: [R]}
                markets:
                  type: array
                  description: The markets that it may use. `*` is all.
                  items: {type: string, examples: [Crypto]}
                instruments:
                  type: array
                  description: The symbols that it may use. `*` is all.
                  items: {type: string, examples: ["*"]}
                paper_only:
                  type: boolean
                  description: False asks for live orders, which get 501 if the server allows live trading.
                rate_limit_per_min:
                  type: [integer, "null"]
                  description: How many requests the token may make in a minute of wall time. Null for no limit.
                  examples: [60]
        examples: {typical: {$ref: ../../examples/whoami.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
