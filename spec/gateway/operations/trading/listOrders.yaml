operationId: listOrders
summary: List paper orders
description: The newest 200.
tags: [Trading]
security: [{agentToken: [R]}]
x-mcp: {default: false}
responses:
  "200":
    description: The orders.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [ok]}
            data:
              type: array
              description: Orders of every status, newest first.
              items: {$ref: ../../schemas/Order.yaml}
        examples: {typical: {$ref: ../../examples/listOrders.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
