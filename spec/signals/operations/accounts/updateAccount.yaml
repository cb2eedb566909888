operationId: updateAccount
summary: Change an account
description: Only one that you made. A strategy's account changes with the strategy.
tags: [Execution]
security: [{key: []}, {login: []}]
parameters:
  - name: account_id
    in: path
    required: true
    description: The account's id.
    schema: {type: string, maxLength: 100, examples: [4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742]}
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/AccountChanges.yaml}}}
responses:
  "200":
    description: The account.
    content: {application/json: {schema: {$ref: ../../schemas/Account.yaml}}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
