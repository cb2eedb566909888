operationId: listTagCategories
summary: List tag categories
description: Your categories with their tag counts, oldest first.
tags: [Tags]
security: [{bearerKey: [read:tags]}, {headerKey: [read:tags]}]
parameters:
  - {$ref: ../../parameters/Limit.yaml}
  - {$ref: ../../parameters/Offset.yaml}
responses:
  "200": {$ref: ../../responses/TagCategoryPage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
