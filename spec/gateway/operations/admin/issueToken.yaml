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
            code: {type: integer, const: 0}
            message: {type: string, examples: [issued]}
            data:
              type: object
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
                id: {type: integer, examples: [3]}
                name: {type: string, examples: [researcher]}
                token_prefix: {type: string, examples: [qd_agent_k3Vd9QmZ]}
                token:
                  type: string
                  examples:
                    - qd_agent_k3Vd9QmZexampleexampleexampleexampleexample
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
                expires_at:
                  oneOf:
                    - {$ref: ../../schemas/Time.yaml}
                    - {type: "null"}
                created_at: {$ref: ../../schemas/Time.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
