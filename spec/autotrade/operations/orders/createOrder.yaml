operationId: createOrder
summary: Place an order
description: >-
  An order whose trigger holds already fills at once, at the latest price; any other waits for a bar that reaches it.
  Take-profits and stop-losses become draft sells, which wake when the order fills. An order that the wallet cannot
  cover ends as `error`.
x-places-orders: true
tags: [Orders]
security: [{apiKey: []}]
x-rate-limit: orderCreate
x-mcp:
  use: >-
    Take the mint from `list_tokens`. Follow the order with `get_order`, and what it bought with `list_positions`.
parameters:
  - $ref: ../../parameters/WalletId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/NewOrder.yaml}
responses:
  '201':
    description: The order and its ladder.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/PlacedOrder.yaml}
        examples: {typical: {$ref: ../../examples/createOrder.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
