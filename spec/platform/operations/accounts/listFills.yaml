operationId: listFills
summary: List an account's fills
description: Every fill of the user at one API. An order has several when it fills in parts.
tags: [Accounts]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/AccountApi.yaml
  - name: order_id
    in: query
    description: Only this order's.
    schema: {$ref: ../../schemas/Id.yaml}
  - name: symbol
    in: query
    description: Only those that this market symbol prices, as the reply's `market_symbol` spells it.
    schema: {type: string, minLength: 1, maxLength: 30}
  - $ref: ../../parameters/Limit.yaml
  - $ref: ../../parameters/Cursor.yaml
responses:
  '200':
    description: The fills, newest first.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [fills, next_cursor]
          properties:
            fills: {type: array, description: One page., items: {$ref: ../../schemas/Fill.yaml}}
            next_cursor: {type: [string, 'null'], description: Null on the last page., examples: [null]}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
