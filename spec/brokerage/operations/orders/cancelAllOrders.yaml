operationId: cancelAllOrders
summary: Cancel all orders
description: Cancels every open order.
tags: [Orders]
security: [{secretKey: []}]
x-mcp:
  use: Also removes the stops that protect positions. `cancel_order` cancels one.
responses:
  '207':
    description: The orders that were open.
    content:
      application/json:
        schema: {type: array, items: {$ref: ../../schemas/CancelledOrder.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
