operationId: replaceOrder
summary: Replace an order
description: >-
  Ends the order and places a new one, which takes over its fills and its legs. If the new one is refused, the old one
  stays. An order that is `accepted`, or whose size is in USD, cannot be replaced.
tags: [Orders]
security: [{secretKey: []}]
x-mcp:
  use: Changes a price or a size. The reply has a new id, which `get_order` takes from then on.
parameters:
  - $ref: ../../parameters/OrderId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/OrderChanges.yaml}
responses:
  '200':
    description: The new order.
    content:
      application/json:
        schema: {$ref: ../../schemas/Order.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '422': {$ref: ../../responses/Unprocessable.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
