operationId: getOrder
summary: Get an order
description: With its ladder, if it has one.
tags: [Orders]
security: [{apiKey: []}]
x-rate-limit: orderRead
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
            data: {$ref: ../../schemas/OrderWithLadder.yaml}
        examples: {typical: {$ref: ../../examples/getOrder.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
