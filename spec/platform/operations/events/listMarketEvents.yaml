operationId: listMarketEvents
summary: List market events
description: Those that are over, under way and still to come.
tags: [Events]
security: [{adminToken: []}]
parameters:
  - {name: market, in: query, description: Only this market's., schema: {$ref: ../../schemas/Market.yaml}}
  - {name: symbol, in: query, description: Only this symbol's., schema: {type: string, minLength: 1, maxLength: 30}}
  - name: limit
    in: query
    description: How many to return.
    schema: {type: integer, minimum: 1, maximum: 1000, default: 1000}
  - $ref: ../../parameters/Cursor.yaml
responses:
  '200':
    description: The events, earliest first.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [events, next_cursor]
          properties:
            events: {type: array, description: One page., items: {$ref: ../../schemas/MarketEvent.yaml}}
            next_cursor: {type: [string, 'null'], description: Null on the last page., examples: [null]}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
