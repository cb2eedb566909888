operationId: fundPredictionsAccount
summary: Add mock USDC
description: With no amount, claims the faucet's 1,000, once for each user. Any other amount needs the admin token.
tags: [Predictions]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        properties:
          amountUsd: {type: number, minimum: 0.000001, maximum: 10000000, description: "What to add, in mock USDC."}
      example: {amountUsd: 500}
responses:
  '201':
    description: The account.
    content:
      application/json:
        schema: {$ref: ../../schemas/PredictionsAccount.yaml}
        example: {access: approved, tradingEnabled: true, cashUsd: 600}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
