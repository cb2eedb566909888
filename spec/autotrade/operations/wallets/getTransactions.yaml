operationId: getTransactions
summary: List transactions
description: Everything that moved tokens in or out of the wallet, newest first.
tags: [Wallets]
security: [{apiKey: []}]
x-rate-limit: portfolio
parameters:
  - $ref: ../../parameters/WalletId.yaml
  - $ref: ../../parameters/Limit.yaml
  - $ref: ../../parameters/Cursor.yaml
responses:
  '200':
    description: A page of transactions.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, nextCursor]
          properties:
            data: {type: array, description: Newest first., items: {$ref: ../../schemas/Transaction.yaml}}
            nextCursor:
              type: [string, 'null']
              description: Send it as `cursor` for the next page. Null on the last.
              examples: [null]
        examples: {typical: {$ref: ../../examples/getTransactions.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
