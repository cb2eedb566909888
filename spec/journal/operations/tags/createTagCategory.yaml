operationId: createTagCategory
summary: Create a tag category
description: Adds an empty category.
tags: [Tags]
security: [{bearerKey: [write:tags]}, {headerKey: [write:tags]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/ShortName.yaml}}
responses:
  "201": {$ref: ../../responses/TagCategory.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
