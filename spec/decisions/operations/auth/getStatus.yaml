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
            tier: {type: string, examples: [free]}
            permission_mode: {type: string, enum: [read_write]}
            can_submit: {type: boolean}
            can_query: {type: boolean}
            quota:
              type: object
              additionalProperties: false
              required: [query, check]
              properties:
                query: {$ref: ../../schemas/QueryQuota.yaml}
                check:
                  type: object
                  additionalProperties: false
                  required: [used, limit, available]
                  properties:
                    used: {type: integer, examples: [1]}
                    limit: {type: [integer, "null"], examples: [20]}
                    available: {type: [integer, "null"], examples: [19]}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
