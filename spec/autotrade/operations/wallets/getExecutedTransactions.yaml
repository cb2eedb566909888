operationId: getExecutedTransactions
summary: List executed transactions
description: The transactions that filled an order, newest first.
tags: [Wallets]
security: [{apiKey: []}]
x-rate-limit: portfolio
parameters:
  - $ref: ../../parameters/WalletId.yaml
  - name: txType
    in: query
    description: Only buys, or only sells.
    schema: {$ref: ../../schemas/Side.yaml}
  - name: token
    in: query
    description: Only orders for this token.
    schema: {$ref: ../../schemas/Mint.yaml}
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
        examples: {typical: {$ref: ../../examples/getExecutedTransactions.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
