operationId: getStatus
summary: Read your tier and quotas
description: Quotas reset at 00:00 UTC.
tags: [Auth]
security: [{bearerKey: []}, {headerKey: []}, {loginToken: []}]
x-mcp:
  use: Use it when a quota is nearly spent.
parameters:
  - name: include
    in: query
    description: The quota is included with or without it.
    schema: {type: string, enum: [quota]}
responses:
  "200":
    description: Today's standing.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [tier, permission_mode, can_submit, can_query, quota]
          properties:
            tier: {type: string, description: The tier that sets the quotas., examples: [free]}
            permission_mode: {type: string, enum: [read_write], description: Every key can read and write.}
            can_submit: {type: boolean, description: "Always true, since submissions have no daily quota."}
            can_query: {type: boolean, description: False once today's queries are used up.}
            quota:
              type: object
              description: Today's quotas, which reset at 00:00 UTC.
              additionalProperties: false
              required: [query, check]
              properties:
                query: {$ref: ../../schemas/QueryQuota.yaml}
                check:
                  type: object
                  description: Checks of calls that are still in progress.
                  additionalProperties: false
                  required: [used, limit, available]
                  properties:
                    used: {type: integer, description: How many were made today., examples: [1]}
                    limit:
                      type: [integer, "null"]
                      description: How many a day allows. Null for no limit.
                      examples: [20]
                    available:
                      type: [integer, "null"]
                      description: How many are left. Null for no limit.
                      examples: [19]
        examples: {typical: {$ref: ../../examples/getStatus.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
