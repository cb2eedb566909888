operationId: placeOrder
summary: Place an order
description: >-
  The reply is the order as it was taken: `new`, or `accepted` while the market is closed. One that the latest price
  satisfies has filled by the next request. An order that is refused leaves no trace. An account may have 1,000 open
  orders, legs included.
tags: [Orders]
security: [{secretKey: []}]
x-places-orders: true
x-mcp:
  everyday: true
  use: >-
    Places a paper order. The reply never shows a fill, so call `get_order` next. Give a `client_order_id`, so that a
    retry cannot place it twice.
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/NewOrder.yaml}
responses:
  '200':
    description: The order.
    content:
      application/json:
        schema: {$ref: ../../schemas/Order.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '422': {$ref: ../../responses/Unprocessable.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
