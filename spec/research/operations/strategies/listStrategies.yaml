operationId: listStrategies
summary: List strategies
description: Newest first.
tags: [Strategies]
security: [{headerKey: [strategies_read]}, {bearerKey: [strategies_read]}]
x-mcp: {default: false}
parameters:
  - name: status
    in: query
    description: Which to list.
    schema: {type: string, enum: [active, trashed, all], default: active}
  - {$ref: ../../parameters/Search.yaml}
  - name: includeMetadata
    in: query
    description: Adds the content of each strategy's newest version.
    schema: {type: boolean, default: false}
  - {$ref: ../../parameters/Page.yaml}
  - {$ref: ../../parameters/Limit.yaml}
responses:
  "200":
    description: A page of strategies.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, pagination]
          properties:
            data: {type: array, description: Newest first., items: {$ref: ../../schemas/Strategy.yaml}}
            pagination: {$ref: ../../schemas/Pagination.yaml}
        examples: {typical: {$ref: ../../examples/listStrategies.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
