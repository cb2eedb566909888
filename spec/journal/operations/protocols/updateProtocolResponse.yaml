operationId: updateProtocolResponse
summary: Edit a response
description: The result is checked as a new response is. The first move to `completed` stamps `completed_at`.
tags: [Protocols]
security: [{bearerKey: [write:protocols]}, {headerKey: [write:protocols]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/ProtocolId.yaml}
  - {$ref: ../../parameters/ResponseId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/ProtocolResponsePatch.yaml}}
responses:
  "200": {$ref: ../../responses/ProtocolResponse.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
