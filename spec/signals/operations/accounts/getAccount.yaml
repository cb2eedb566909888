operationId: getAccount
summary: Read an account
description: A position's or a trade's `account_id` names its strategy's account.
tags: [Execution]
security: [{key: []}, {login: []}]
parameters:
  - name: account_id
    in: path
    required: true
    description: The account's id.
    schema: {type: string, maxLength: 100, examples: [ce57987b-4378-41bc-82d5-38f0063bf03b]}
responses:
  "200":
    description: The account.
    content:
      application/json:
        schema: {$ref: ../../schemas/Account.yaml}
        examples: {typical: {$ref: ../../examples/getAccount.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
