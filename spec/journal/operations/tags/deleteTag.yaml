operationId: deleteTag
summary: Delete a tag
description: Deletes the tag and takes it off every trade.
tags: [Tags]
security: [{bearerKey: [write:tags]}, {headerKey: [write:tags]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/TagId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
responses:
  "204": {description: The tag is deleted.}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
