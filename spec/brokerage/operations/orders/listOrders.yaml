operationId: listOrders
summary: List orders
description: >-
  On a clock that stands still, many orders share one time. Page by `before_order_id` or `after_order_id` then.
tags: [Orders]
security: [{secretKey: []}]
x-mcp:
  everyday: true
  use: Lists open orders unless `status` says otherwise. `cancel_order` and `replace_order` take their ids.
parameters:
  - name: status
    in: query
    description: >-
      `open` includes legs that are `held`.
    schema: {type: string, enum: [open, closed, all], default: open}
  - name: limit
    in: query
    description: How many to return. More than 500 counts as 500.
    schema: {type: integer, minimum: 1, maximum: 1000000, default: 50}
  - $ref: ../../parameters/After.yaml
  - $ref: ../../parameters/Until.yaml
  - $ref: ../../parameters/Direction.yaml
  - name: nested
    in: query
    description: Puts legs under their order's `legs`. A leg whose order the filters leave out stands alone.
    schema: {type: boolean, default: false}
  - name: symbols
    in: query
    description: Only these, with commas between them.
    schema: {type: string, maxLength: 10000}
  - name: side
    in: query
    description: Only buys, or only sells.
    schema: {$ref: ../../schemas/Side.yaml}
  - name: asset_class
    in: query
    description: >-
      Only these classes, with commas between them: `us_equity`, `crypto` or `all`.
    schema: {type: string, pattern: '^(us_equity|us_option|crypto|ipo|all)(,(us_equity|us_option|crypto|ipo|all)){0,4}$'}
  - name: before_order_id
    in: query
    description: Only orders placed before this one.
    schema: {type: string, format: uuid}
  - name: after_order_id
    in: query
    description: Only orders placed after this one.
    schema: {type: string, format: uuid}
responses:
  '200':
    description: The orders.
    content:
      application/json:
        schema: {type: array, items: {$ref: ../../schemas/Order.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '422': {$ref: ../../responses/Unprocessable.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
