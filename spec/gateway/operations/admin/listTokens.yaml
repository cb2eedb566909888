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
            code: {type: integer, const: 0}
            message: {type: string, examples: [ok]}
            data:
              type: array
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
                  id: {type: integer, examples: [3]}
                  name: {type: string, examples: [researcher]}
                  token_prefix:
                    type: string
                    examples: [qd_agent_k3Vd9QmZ]
                  scopes: {type: string, examples: ["B,R"]}
                  markets: {type: string, examples: [Crypto]}
                  instruments: {type: string, examples: ["*"]}
                  paper_only: {type: boolean}
                  rate_limit_per_min:
                    type: [integer, "null"]
                    description: Null for no limit.
                    examples: [60]
                  expires_at:
                    oneOf:
                      - {$ref: ../../schemas/Time.yaml}
                      - {type: "null"}
                  created_at: {$ref: ../../schemas/Time.yaml}
                  status: {type: string, enum: [active, revoked]}
                  last_used_at:
                    oneOf:
                      - {$ref: ../../schemas/Time.yaml}
                      - {type: "null"}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
