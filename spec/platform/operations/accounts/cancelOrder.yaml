operationId: cancelOrder
summary: Cancel an order
description: Cancels what has not filled of one order, and its children that have not woken. One that has finished is a 409.
tags: [Accounts]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/AccountApi.yaml
  - name: orderId
    in: path
    required: true
    description: The order's id. The gateway's `order_uid` is the same without dashes, and works too.
    schema: {type: string, pattern: '^[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}$'}
    example: 9d1c7a52-e0b8-4f6a-a3c5-d7e9f1b2c4d6
responses:
  '200':
    description: The cancelled order.
    content:
      application/json:
        schema: {$ref: ../../schemas/Order.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
