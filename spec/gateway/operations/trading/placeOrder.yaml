operationId: placeOrder
summary: Place a paper order
description: A market order fills at the latest price. A limit order does too if that price meets its limit, and
  otherwise waits for it. If both the token and the server allow live trading the answer is 501, since no live venue
  exists.
x-places-orders: true
tags: [Trading]
security: [{agentToken: [T]}]
x-idempotency: true
x-mcp: {default: false}
parameters: [{$ref: ../../parameters/IdempotencyKey.yaml}]
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/NewOrder.yaml}}}
responses:
  "200":
    description: The order, or the one that this Idempotency-Key placed before.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: 0 on success.}
            message:
              type: string
              description: >-
                `paper-fill` for a new order, filled or not: read `data.status`. `idempotent replay` for a repeat.
              examples: [paper-fill]
            data:
              description: The order, or for a repeated `Idempotency-Key` the first one under `previous`.
              oneOf:
                - {$ref: ../../schemas/Order.yaml}
                - type: object
                  additionalProperties: false
                  required: [duplicate, previous]
                  properties:
                    duplicate: {type: boolean, const: true, description: No new order was placed.}
                    previous: {$ref: ../../schemas/Order.yaml, description: The order as the first call returned it.}
        examples: {typical: {$ref: ../../examples/placeOrder.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
