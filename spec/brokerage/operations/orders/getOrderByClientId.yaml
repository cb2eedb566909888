operationId: getOrderByClientId
summary: Get an order by the caller's id
description: After a lost reply, this tells whether the order was placed.
tags: [Orders]
security: [{secretKey: []}]
x-mcp:
  use: Use it when `place_order` gave no answer, before trying again.
parameters:
  - name: client_order_id
    in: query
    required: true
    description: The id that the order was placed with.
    schema: {$ref: ../../schemas/ClientOrderId.yaml}
    example: dip-0412
responses:
  '200':
    description: The order.
    content:
      application/json:
        schema: {$ref: ../../schemas/Order.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '422': {$ref: ../../responses/Unprocessable.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
