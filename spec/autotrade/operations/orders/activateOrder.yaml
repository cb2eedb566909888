operationId: activateOrder
summary: Activate an order
description: Takes a draft or paused order, and fills it at once if its trigger holds.
tags: [Orders]
security: [{apiKey: []}]
x-rate-limit: orderWrite
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/OrderId.yaml
responses:
  '200':
    description: The order.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Order.yaml}
        examples: {typical: {$ref: ../../examples/activateOrder.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
