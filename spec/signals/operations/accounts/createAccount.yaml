operationId: createAccount
summary: Make an account
description: >-
  Its settings are stored, and have no effect: each strategy trades from an account of its own. To trade, create a
  strategy instead.
tags: [Execution]
security: [{key: []}, {login: []}]
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/NewAccount.yaml}}}
responses:
  "201":
    description: The account.
    content:
      application/json:
        schema: {$ref: ../../schemas/Account.yaml}
        examples: {typical: {$ref: ../../examples/getAccount.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
