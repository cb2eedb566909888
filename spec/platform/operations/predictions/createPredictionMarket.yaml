operationId: createPredictionMarket
summary: Create a prediction market
description: Opens a market at the given price, and funds its market maker with the most that it can lose.
tags: [Predictions]
security: [{adminToken: []}]
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/NewPredictionMarket.yaml}
responses:
  '201':
    description: The market.
    content:
      application/json:
        schema: {$ref: ../../schemas/PredictionMarket.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
