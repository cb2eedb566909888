operationId: getMarket
summary: Get a market
description: One market, with its latest 120 prices (oldest first) and its latest 10 trades (newest first).
tags: [Markets]
security: [{bearerKey: []}]
x-mcp:
  use: Read it before `quote_trade`.
parameters:
  - $ref: ../../parameters/Identifier.yaml
responses:
  '200':
    description: The market.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [market, priceHistory, recentTrades]
          properties:
            market: {$ref: ../../schemas/Market.yaml, description: The market as it stands now.}
            priceHistory:
              type: array
              description: The latest 120 prices, oldest first.
              items: {$ref: ../../schemas/PricePoint.yaml}
            recentTrades:
              type: array
              description: The latest 10 fills, newest first.
              items: {$ref: ../../schemas/PublicTrade.yaml}
        examples: {typical: {$ref: ../../examples/getMarket.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
