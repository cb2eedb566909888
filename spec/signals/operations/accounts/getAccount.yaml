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
    schema: {type: string, maxLength: 100, examples: [4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742]}
responses:
  "200":
    description: The account.
    content: {application/json: {schema: {$ref: ../../schemas/Account.yaml}}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
