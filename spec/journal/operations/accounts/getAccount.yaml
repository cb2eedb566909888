operationId: getAccount
summary: Get an account
description: One account, archived or not.
tags: [Accounts]
security: [{bearerKey: [read:accounts]}, {headerKey: [read:accounts]}]
parameters:
  - {$ref: ../../parameters/AccountId.yaml}
  - name: include
    in: query
    description: Accepted for compatibility. There is no balance block to leave out.
    schema: {type: string, enum: [basic]}
responses:
  "200": {$ref: ../../responses/Account.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
