operationId: deleteTagCategory
summary: Delete a tag category
description: A category that still has tags gets 409 `category_has_tags`.
tags: [Tags]
security: [{bearerKey: [write:tags]}, {headerKey: [write:tags]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/CategoryId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
responses:
  "204": {description: The category is deleted.}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
