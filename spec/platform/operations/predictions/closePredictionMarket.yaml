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
        example:
          marketId: rain-on-launch-day
          title: Will it rain on launch day?
          status: closed
          priceYes: 0.3
          liquidityUsd: 5000
          resolvedOutcome: null
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
