operationId: getProtocolResponse
summary: Get a response
description: One response with its answers.
tags: [Protocols]
security: [{bearerKey: [read:protocols]}, {headerKey: [read:protocols]}]
parameters:
  - {$ref: ../../parameters/ProtocolId.yaml}
  - {$ref: ../../parameters/ResponseId.yaml}
responses:
  "200": {$ref: ../../responses/ProtocolResponse.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
