operationId: getPriceHistory
summary: Get a market's price history
description: The price after each trade, newest first, back to the opening price.
tags: [Markets]
security: [{bearerKey: []}]
x-mcp:
  use: Use it when `get_market` does not reach back far enough.
parameters:
  - $ref: ../../parameters/Identifier.yaml
  - {name: limit, in: query, description: How many to return., schema: {type: integer, minimum: 1, maximum: 1000, default: 200}}
  - $ref: ../../parameters/Cursor.yaml
responses:
  '200':
    description: A page of prices.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [priceHistory, nextCursor]
          properties:
            priceHistory:
              type: array
              description: Newest first. The opening price ends the last page.
              items: {$ref: ../../schemas/PricePoint.yaml}
            nextCursor:
              type: [string, 'null']
              description: Send it as `cursor` for the next page. Null on the last.
              examples: [null]
        examples: {typical: {$ref: ../../examples/getPriceHistory.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
