operationId: createProtocol
summary: Create a protocol
description: Adds a protocol with its sections and items, up to your plan's cap for its type.
tags: [Protocols]
security: [{bearerKey: [write:protocols]}, {headerKey: [write:protocols]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/NewProtocol.yaml}}
responses:
  "201": {$ref: ../../responses/Protocol.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
