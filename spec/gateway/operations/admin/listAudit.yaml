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
            code: {type: integer, const: 0}
            message: {type: string, examples: [ok]}
            data:
              type: array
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
                  id: {type: integer, examples: [812]}
                  agent_name: {type: string, examples: [researcher]}
                  route:
                    type: string
                    examples: [/api/agent/v1/klines]
                  method: {type: string, examples: [GET]}
                  scope_class: {type: string, examples: [R]}
                  status_code: {type: integer, examples: [200]}
                  idempotency_key: {type: [string, "null"], examples: [run-17]}
                  duration_ms: {type: integer, examples: [4]}
                  created_at: {$ref: ../../schemas/Time.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
