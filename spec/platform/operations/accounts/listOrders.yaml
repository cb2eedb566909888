operationId: listOrders
summary: List an account's orders
description: Every order of the user at one API, in the exchange's own words.
tags: [Accounts]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/AccountApi.yaml
  - {name: unfinished, in: query, description: 'Only orders that are drafts, paused or open.', schema: {type: boolean}}
  - name: symbol
    in: query
    description: Only those that this market symbol prices, as the reply's `market_symbol` spells it.
    schema: {type: string, minLength: 1, maxLength: 30}
  - $ref: ../../parameters/Limit.yaml
  - $ref: ../../parameters/Cursor.yaml
responses:
  '200':
    description: The orders, newest first.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [orders, next_cursor]
          properties:
            orders: {type: array, description: One page., items: {$ref: ../../schemas/Order.yaml}}
            next_cursor: {type: [string, 'null'], description: Null on the last page., examples: [null]}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
