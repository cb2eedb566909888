operationId: quoteTrade
summary: Quote a trade
description: Checks a trade as a submission would, and gives what would fill now, price impact included.
tags: [Trades]
security: [{bearerKey: []}]
x-transaction: false
x-mcp:
  use: Use it before `submit_trade`.
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/TradeRequest.yaml}
responses:
  '200':
    description: The quote.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [market, balances, request, quote]
          properties:
            market: {$ref: ../../schemas/Market.yaml, description: The market as it stands now.}
            balances: {$ref: ../../schemas/Holdings.yaml, description: "What the account holds now, before the trade."}
            request:
              $ref: ../../schemas/TradeRequest.yaml
              description: The request as it was read, with defaults filled in.
            quote: {$ref: ../../schemas/Quote.yaml, description: What would fill now.}
        examples: {typical: {$ref: ../../examples/quoteTrade.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
