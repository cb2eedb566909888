operationId: getOrder
summary: Get an order
description: It comes with its legs.
tags: [Orders]
security: [{secretKey: []}]
x-mcp:
  everyday: true
  use: Use it after `place_order`, to see whether the order filled.
parameters:
  - $ref: ../../parameters/OrderId.yaml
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
