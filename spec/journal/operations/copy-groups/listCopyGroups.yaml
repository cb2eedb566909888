operationId: listCopyGroups
summary: List copy groups
description: Your groups with their member counts, oldest first.
tags: [Copy groups]
security: [{bearerKey: [read:copy_groups]}, {headerKey: [read:copy_groups]}]
parameters:
  - {$ref: ../../parameters/Limit.yaml}
  - {$ref: ../../parameters/Offset.yaml}
responses:
  "200": {$ref: ../../responses/CopyGroupPage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
