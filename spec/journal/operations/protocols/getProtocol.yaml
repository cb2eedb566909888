operationId: getProtocol
summary: Get a protocol
description: One protocol with its sections and items.
tags: [Protocols]
security: [{bearerKey: [read:protocols]}, {headerKey: [read:protocols]}]
parameters:
  - {$ref: ../../parameters/ProtocolId.yaml}
responses:
  "200": {$ref: ../../responses/Protocol.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
