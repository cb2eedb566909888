operationId: issueToken
summary: Issue a token
description: The token is shown once; only its hash is kept. An agent token cannot call this.
tags: [Admin]
security: [{loginToken: []}]
x-rate-limit: admin
x-mcp: false
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/NewToken.yaml}}}
responses:
  "200":
    description: Issued.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [issued]}
            data:
              type: object
              description: The new token and its settings.
              additionalProperties: false
              required:
                - id
                - name
                - token_prefix
                - token
                - scopes
                - markets
                - instruments
                - paper_only
                - rate_limit_per_min
                - expires_at
                - created_at
              properties:
                id: {type: integer, description: "The token's id, by which to revoke it.", examples: [3]}
                name: {type: string, description: What the audit log calls it., examples: [researcher]}
                token_prefix:
                  type: string
                  description: The token's first characters, by which to recognise it.
                  examples: [qd_agent_k3Vd9QmZ]
                token:
                  type: string
                  description: The bearer token. It cannot be read again.
                  examples:
                    - qd_agent_k3Vd9QmZexampleexampleexampleexampleexample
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
                expires_at:
                  description: When the token stops working. Null for never.
                  oneOf:
                    - {$ref: ../../schemas/Time.yaml}
                    - {type: "null"}
                created_at: {$ref: ../../schemas/Time.yaml, description: When it was issued.}
        examples: {typical: {$ref: ../../examples/issueToken.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
