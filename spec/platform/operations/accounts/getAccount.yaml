operationId: getAccount
summary: Get a trading account
description: The user's cash, equity, terms and open positions at one API, at the latest prices.
x-transaction: true
tags: [Accounts]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/AccountApi.yaml
responses:
  '200':
    description: The account.
    content:
      application/json:
        schema: {$ref: ../../schemas/Account.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
