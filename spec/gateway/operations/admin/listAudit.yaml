operationId: listAudit
summary: Read the audit log
description: Every call made with one of the tenant's tokens, refused ones too, newest first.
tags: [Admin]
security: [{loginToken: []}]
x-rate-limit: admin
x-mcp: false
parameters:
  - name: limit
    in: query
    description: How many. A value out of range is clamped.
    schema: {type: integer, minimum: 1, maximum: 500, default: 100}
responses:
  "200":
    description: The calls.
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
              description: One row for each call.
              items:
                type: object
                additionalProperties: false
                required:
                  - id
                  - agent_name
                  - route
                  - method
                  - scope_class
                  - status_code
                  - idempotency_key
                  - duration_ms
                  - created_at
                properties:
                  id: {type: integer, description: The row's id. Later calls have higher ones., examples: [812]}
                  agent_name: {type: string, description: The token's name., examples: [researcher]}
                  route:
                    type: string
                    description: The path that was called, without its query.
                    examples: [/api/agent/v1/klines]
                  method: {type: string, description: The HTTP method., examples: [GET]}
                  scope_class:
                    type: string
                    description: The scopes that the route needs, comma-separated.
                    examples: [R]
                  status_code: {type: integer, description: The HTTP status of the reply., examples: [200]}
                  idempotency_key:
                    type: [string, "null"]
                    description: The call's `Idempotency-Key`, if it had one.
                    examples: [run-17]
                  duration_ms:
                    type: integer
                    description: How long the reply took, in milliseconds of wall time.
                    examples: [4]
                  created_at: {$ref: ../../schemas/Time.yaml, description: "When the call came, by the server's clock."}
        examples: {typical: {$ref: ../../examples/listAudit.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
