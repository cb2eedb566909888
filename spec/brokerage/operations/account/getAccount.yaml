operationId: getAccount
summary: Get the account
description: Cash, equity and buying power. An account opens with 100,000 USD.
tags: [Account]
security: [{secretKey: []}]
x-transaction: true
x-mcp:
  everyday: true
  use: Read `buying_power` here before `place_order`. `list_positions` has what the equity is made of.
responses:
  '200':
    description: The account.
    content:
      application/json:
        schema: {$ref: ../../schemas/Account.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
