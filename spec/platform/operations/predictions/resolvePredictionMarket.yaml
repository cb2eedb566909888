operationId: resolvePredictionMarket
summary: Resolve a prediction market
description: >-
  Pays 1 mock USDC for each winning share, and writes every position to its holder's journal. The same outcome again
  changes nothing; the other outcome gives 409.
tags: [Predictions]
security: [{adminToken: []}]
parameters:
  - $ref: ../../parameters/MarketId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [outcome]
        properties:
          outcome: {type: string, enum: ['YES', 'NO'], description: The side whose shares pay out.}
      example: {outcome: 'YES'}
responses:
  '200':
    description: The market, after the payouts.
    content:
      application/json:
        schema: {$ref: ../../schemas/PredictionMarket.yaml}
        example:
          marketId: rain-on-launch-day
          title: Will it rain on launch day?
          status: resolved
          priceYes: 1
          liquidityUsd: 5000
          resolvedOutcome: "YES"
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
