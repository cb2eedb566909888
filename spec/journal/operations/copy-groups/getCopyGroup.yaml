operationId: getCopyGroup
summary: Get a copy group
description: One group with its members.
tags: [Copy groups]
security: [{bearerKey: [read:copy_groups]}, {headerKey: [read:copy_groups]}]
parameters:
  - {$ref: ../../parameters/CopyGroupId.yaml}
responses:
  "200": {$ref: ../../responses/CopyGroup.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
