operationId: createTag
summary: Create a tag
description: Adds a tag to one of your categories.
tags: [Tags]
security: [{bearerKey: [write:tags]}, {headerKey: [write:tags]}]
x-idempotency: optional
x-mcp:
  use: Take the category from `list_tag_categories`, or make one with `create_tag_category`.
parameters:
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/NewTag.yaml}}
responses:
  "201": {$ref: ../../responses/Tag.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
