operationId: listPositions
summary: List positions
description: Newest first, each with its orders and its P&L at average cost.
tags: [Positions]
security: [{apiKey: []}]
x-rate-limit: portfolio
x-mcp:
  use: Use it to review results, or to find the id for `close_position`.
parameters:
  - $ref: ../../parameters/UserId.yaml
  - name: status
    in: query
    description: >-
      `pending` waits for its first fill, and `not_active` has ended.
    schema: {$ref: ../../schemas/PositionStatus.yaml}
  - $ref: ../../parameters/Page.yaml
  - $ref: ../../parameters/PageSize.yaml
responses:
  '200':
    description: A page of positions.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, meta]
          properties:
            data: {type: array, description: Newest first., items: {$ref: ../../schemas/Position.yaml}}
            meta: {$ref: ../../schemas/PageMeta.yaml}
        examples: {typical: {$ref: ../../examples/listPositions.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
