operationId: createDeposit
summary: Deposit tokens
description: Puts paper tokens in an autotrade wallet, in place of a transfer from the chain.
tags: [Wallets]
security: [{adminToken: []}]
parameters:
  - name: walletId
    in: path
    required: true
    description: A wallet's id, from `/autotrade/api/v1/me`.
    schema: {type: string, format: uuid}
    example: 20c949f1-e025-4f76-855b-9cd1de926d3a
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [token, amount]
        properties:
          token: {type: string, minLength: 32, maxLength: 64, description: A mint from `/autotrade/api/v1/tokens`.}
          amount:
            description: In whole tokens, with no more places than the token has. Text keeps every digit.
            type: [number, string]
            exclusiveMinimum: 0
            maximum: 1000000000000000
            pattern: '^\d{1,15}(\.\d{1,18})?$'
            maxLength: 34
      example: {token: So11111111111111111111111111111111111111112, amount: 5}
responses:
  '201':
    description: The deposit, and the wallet's new balance of that token.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [signature, token, amount, balance]
          properties:
            signature:
              type: string
              description: The transaction's signature, as the wallet's history shows it.
              examples: [4hXTCkRzt9WyecNzV1XPgCDfGAZzQKNxLXgynz5QDuWWPSAZBZSHptvWRL3BjCvz]
            token:
              type: string
              description: The mint that was deposited.
              examples: [So11111111111111111111111111111111111111112]
            amount: {type: string, description: "What was deposited, in whole tokens.", examples: ['5']}
            balance: {type: string, description: "What the wallet now holds of it, in whole tokens.", examples: ['6.5']}
        example:
          signature: 3n2iVhW3irLPnFLAYLAT5gn29SaSbjETZZrbSEs7a2LXeLuLPncr1cz5icvwrGWPuzAwRKEKf39PmKqo3k8CLyfG
          token: So11111111111111111111111111111111111111112
          amount: "5"
          balance: "5"
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
