operationId: listAccounts
summary: List accounts
description: Your accounts, oldest first.
tags: [Accounts]
security: [{bearerKey: [read:accounts]}, {headerKey: [read:accounts]}, {loginToken: []}]
x-mcp:
  everyday: true
  use: "Start here: logging a trade needs an `account_id`. If there is none, call `create_account`."
parameters:
  - {$ref: ../../parameters/FilterIncludeArchived.yaml}
  - {name: broker_key, in: query, description: Only this broker's accounts., schema: {type: string, maxLength: 50}}
  - name: account_type
    in: query
    description: Only accounts of this type.
    schema: {$ref: ../../schemas/AccountType.yaml}
  - {$ref: ../../parameters/Limit.yaml}
  - {$ref: ../../parameters/Offset.yaml}
responses:
  "200": {$ref: ../../responses/AccountPage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
