operationId: listOrders
summary: List orders
description: Newest first.
tags: [Orders]
security: [{apiKey: []}]
x-rate-limit: orderRead
x-mcp:
  use: Use it to find an order for `pause_order` or `delete_order`.
parameters:
  - $ref: ../../parameters/UserId.yaml
  - name: status
    in: query
    description: >-
      `expired` selects the archived orders that ran out of time. No order stays `fulfilling`.
    schema: {type: string, enum: [active, paused, error, fulfilled, archived, draft, fulfilling, expired]}
  - name: type
    in: query
    description: Only buys, or only sells.
    schema: {$ref: ../../schemas/Side.yaml}
  - name: tokenAddress
    in: query
    description: Only orders for this token.
    schema: {$ref: ../../schemas/Mint.yaml}
  - $ref: ../../parameters/Page.yaml
  - $ref: ../../parameters/PageSize.yaml
responses:
  '200':
    description: A page of orders.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, meta]
          properties:
            data: {type: array, description: Newest first., items: {$ref: ../../schemas/Order.yaml}}
            meta: {$ref: ../../schemas/PageMeta.yaml}
        examples: {typical: {$ref: ../../examples/listOrders.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
