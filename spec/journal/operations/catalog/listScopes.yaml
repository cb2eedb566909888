operationId: listScopes
summary: List scopes
description: Every scope that a key can hold. Write does not imply read.
tags: [Catalogue]
security: [{bearerKey: []}, {headerKey: []}]
parameters:
  - {$ref: ../../parameters/CatalogLimit.yaml}
  - {$ref: ../../parameters/Offset.yaml}
responses:
  "200": {$ref: ../../responses/ScopePage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
