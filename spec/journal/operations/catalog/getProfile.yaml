operationId: getProfile
summary: Get the caller
description: The user, plan, preferences, storage and key behind the request.
tags: [Catalogue]
security: [{bearerKey: []}, {headerKey: []}]
x-mcp:
  everyday: true
  use: Use it to learn the user's time zone and plan.
responses:
  "200": {$ref: ../../responses/Profile.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
