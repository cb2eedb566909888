operationId: getHoldings
summary: Get holdings
description: Each token in the wallet, valued at the latest price.
tags: [Wallets]
security: [{apiKey: []}]
x-rate-limit: portfolio
x-mcp:
  use: Use it to see what you can spend before `create_order`.
parameters:
  - $ref: ../../parameters/WalletId.yaml
responses:
  '200':
    description: The holdings.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {type: array, description: The most valuable first., items: {$ref: ../../schemas/Holding.yaml}}
        examples: {typical: {$ref: ../../examples/getHoldings.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
