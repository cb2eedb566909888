operationId: listAccounts
summary: List accounts
description: Those that you made, and then the account of each strategy that has traded and is not archived.
tags: [Execution]
security: [{key: []}, {login: []}]
parameters:
  - name: account_type
    in: query
    description: Only this type.
    schema: {type: string, enum: [paper, live]}
responses:
  "200":
    description: The accounts.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [accounts]
          properties:
            accounts:
              description: Newest first, within each kind.
              type: array
              items: {$ref: ../../schemas/Account.yaml}
        examples: {typical: {$ref: ../../examples/listAccounts.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
