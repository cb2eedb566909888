operationId: updatePredictionsAccount
summary: Request, approve or enable predictions access
description: A user may request access and turn trading on or off. Approving and withdrawing access need the admin token.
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
          access:
            type: string
            enum: [none, requested, approved]
            description: Whether the user has asked for the API, and an admin has approved it.
          tradingEnabled:
            type: boolean
            description: The user's own switch. Trading also needs `access` to be `approved`.
      example: {tradingEnabled: true}
responses:
  '200':
    description: The account.
    content:
      application/json:
        schema: {$ref: ../../schemas/PredictionsAccount.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
