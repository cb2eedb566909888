operationId: getUsage
summary: Get the key's usage
description: Requests and errors of the last 24 hours, and the paths used most.
tags: [Catalogue]
security: [{bearerKey: []}, {headerKey: []}]
responses:
  "200": {$ref: ../../responses/Usage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
