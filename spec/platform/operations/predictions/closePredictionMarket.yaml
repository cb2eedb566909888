operationId: closePredictionMarket
summary: Close a prediction market
description: Stops trading. Trades that are still waiting fail. Closing again changes nothing.
tags: [Predictions]
security: [{adminToken: []}]
parameters:
  - $ref: ../../parameters/MarketId.yaml
responses:
  '200':
    description: The market.
    content:
      application/json:
        schema: {$ref: ../../schemas/PredictionMarket.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
