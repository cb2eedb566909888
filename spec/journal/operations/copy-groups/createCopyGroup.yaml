operationId: createCopyGroup
summary: Create a copy group
description: Adds an empty group. The free plan gets 429 `limit_reached`.
tags: [Copy groups]
security: [{bearerKey: [write:copy_groups]}, {headerKey: [write:copy_groups]}]
x-idempotency: optional
x-mcp:
  use: Add its accounts next, with `replace_copy_members`.
parameters:
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/NewCopyGroup.yaml}}
responses:
  "201": {$ref: ../../responses/CopyGroup.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
