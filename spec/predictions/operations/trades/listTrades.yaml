operationId: listTrades
summary: List trades
description: The account's 50 latest trades.
tags: [Trades]
security: [{bearerKey: []}]
responses:
  '200':
    description: The trades, newest first.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [trades]
          properties:
            trades:
              type: array
              description: Newest first, whatever their status.
              items: {$ref: ../../schemas/Trade.yaml}
        examples: {typical: {$ref: ../../examples/listTrades.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
