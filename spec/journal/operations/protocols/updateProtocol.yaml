operationId: updateProtocol
summary: Edit a protocol
description: Changes its name, description or flags. For other questions, create a new protocol.
tags: [Protocols]
security: [{bearerKey: [write:protocols]}, {headerKey: [write:protocols]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/ProtocolId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/ProtocolPatch.yaml}}
responses:
  "200": {$ref: ../../responses/Protocol.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
