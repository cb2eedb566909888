operationId: createProtocolResponse
summary: Record a response
description: >-
  A refusal lists foreign items in `details.unknown_item_ids`, unanswered required items in `details.missing`, and the
  reason for each bad answer in `details.item_value_errors`.
tags: [Protocols]
security: [{bearerKey: [write:protocols]}, {headerKey: [write:protocols]}]
x-idempotency: optional
x-mcp:
  use: Use it to fill in a checklist. Take the item ids from `get_protocol`.
parameters:
  - {$ref: ../../parameters/ProtocolId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/NewProtocolResponse.yaml}}
responses:
  "201": {$ref: ../../responses/ProtocolResponse.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
