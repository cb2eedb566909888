operationId: listTokens
summary: List tokens
description: The newest 1,000. The three lists are comma-separated text here.
tags: [Admin]
security: [{loginToken: []}]
x-rate-limit: admin
x-mcp: false
responses:
  "200":
    description: The tokens.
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
              type: array
              description: The tokens, revoked ones too.
              items:
                type: object
                additionalProperties: false
                required:
                  - id
                  - name
                  - token_prefix
                  - scopes
                  - markets
                  - instruments
                  - paper_only
                  - rate_limit_per_min
                  - expires_at
                  - created_at
                  - status
                  - last_used_at
                properties:
                  id: {type: integer, description: "The token's id, by which to revoke it.", examples: [3]}
                  name: {type: string, description: What the audit log calls it., examples: [researcher]}
                  token_prefix:
                    type: string
                    description: The token's first characters, by which to recognise it.
                    examples: [qd_agent_k3Vd9QmZ]
                  scopes: {type: string, description: The letters of the scopes that it holds., examples: ["B,R"]}
                  markets: {type: string, description: The markets that it may use. `*` is all., examples: [Crypto]}
                  instruments: {type: string, description: The symbols that it may use. `*` is all., examples: ["*"]}
                  paper_only:
                    type: boolean
                    description: False asks for live orders, which get 501 if the server allows live trading.
                  rate_limit_per_min:
                    type: [integer, "null"]
                    description: How many requests the token may make in a minute of wall time. Null for no limit.
                    examples: [60]
                  expires_at:
                    description: When the token stops working. Null for never.
                    oneOf:
                      - {$ref: ../../schemas/Time.yaml}
                      - {type: "null"}
                  created_at: {$ref: ../../schemas/Time.yaml, description: When it was issued.}
                  status: {type: string, enum: [active, revoked], description: An expired token still reads `active`.}
                  last_used_at:
                    description: When it last made a call. Null if it never has.
                    oneOf:
                      - {$ref: ../../schemas/Time.yaml}
                      - {type: "null"}
        examples: {typical: {$ref: ../../examples/listTokens.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
