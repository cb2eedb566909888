operationId: setTerms
summary: Set an account's terms
description: Changes the terms that are given and keeps the rest. They also apply to orders that already rest.
tags: [Accounts]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/AccountApi.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/TermChanges.yaml}
responses:
  '200':
    description: The account, under its new terms.
    content:
      application/json:
        schema: {$ref: ../../schemas/Account.yaml}
        example:
          api: gateway
          cash: 100000
          held: 1200.12
          equity: 102550
          other_balances: []
          terms: {cash: 100000, fee_bps: 5, slippage_bps: 2, volume_share: 0.1, hours: true}
          positions:
            - symbol: AAPL
              market: USStock
              market_symbol: AAPL
              quantity: 10
              average_price: 250
              price: 255
              point_value: 1
              unrealized_pnl: 50
              currency: USD
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
