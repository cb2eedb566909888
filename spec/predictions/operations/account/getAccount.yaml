operationId: getAccount
summary: Get the account
description: Approval, cash, and what still stands between the account and its first trade.
tags: [Account]
security: [{bearerKey: []}]
x-mcp:
  use: Start here, then call `list_markets`.
responses:
  '200':
    description: The account.
    content:
      application/json:
        schema: {$ref: ../../schemas/AccountOverview.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
