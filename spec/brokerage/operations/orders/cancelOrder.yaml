operationId: cancelOrder
summary: Cancel an order
description: Also cancels the other orders of its bracket, OCO or OTO.
tags: [Orders]
security: [{secretKey: []}]
x-mcp:
  everyday: true
  use: Use it on an order from `list_orders`, also to free shares for `close_position`.
parameters:
  - $ref: ../../parameters/OrderId.yaml
responses:
  '204':
    description: It is cancelled.
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '422': {$ref: ../../responses/Unprocessable.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
