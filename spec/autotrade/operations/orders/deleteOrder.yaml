operationId: deleteOrder
summary: Delete an order
description: Archives it. The ladder of an order that never filled goes with it.
tags: [Orders]
security: [{apiKey: []}]
x-rate-limit: orderWrite
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/OrderId.yaml
responses:
  '200':
    description: The archived order.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Order.yaml}
        examples: {typical: {$ref: ../../examples/deleteOrder.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
