operationId: getTrade
summary: Get a trade
description: A trade as it stands now.
tags: [Trades]
security: [{bearerKey: []}]
x-mcp:
  use: Once it has settled, `list_positions` shows the holding.
parameters:
  - name: tradeId
    in: path
    required: true
    description: The trade's `id`.
    schema: {type: string, maxLength: 100}
    example: 0c8e4a17-5d92-4b3f-a6e0-72f1b9d4c385
responses:
  '200':
    description: The trade.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [trade]
          properties:
            trade: {$ref: ../../schemas/Trade.yaml, description: The trade as it stands now.}
        examples: {typical: {$ref: ../../examples/getTrade.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
