operationId: sendTokens
summary: Send tokens
description: Moves paper tokens to any address at once. If the address is a wallet here, they show in it.
tags: [Wallets]
security: [{apiKey: []}]
x-rate-limit: walletActions
parameters:
  - $ref: ../../parameters/WalletId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/Send.yaml}
responses:
  '202':
    description: The signature of the transfer.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Sent.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
