operationId: deleteCopyGroup
summary: Delete a copy group
description: Its accounts, copies and strategies stay; the strategies become open to every account.
tags: [Copy groups]
security: [{bearerKey: [write:copy_groups]}, {headerKey: [write:copy_groups]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/CopyGroupId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
responses:
  "204": {description: The group is deleted.}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
