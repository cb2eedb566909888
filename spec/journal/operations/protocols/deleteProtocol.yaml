operationId: deleteProtocol
summary: Delete a protocol
description: Deletes it with its sections, items and every recorded response.
tags: [Protocols]
security: [{bearerKey: [write:protocols]}, {headerKey: [write:protocols]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/ProtocolId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
responses:
  "204": {description: The protocol is deleted.}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
