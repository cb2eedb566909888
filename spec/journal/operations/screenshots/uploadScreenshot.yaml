operationId: uploadScreenshot
summary: Upload a screenshot
description: >-
  The file's extension, declared type and content must agree. Images are compressed; a PDF is stored as sent. The
  per-trade cap and the storage quota answer 413 `limit_reached`.
tags: [Screenshots]
security: [{bearerKey: [write:screenshots]}, {headerKey: [write:screenshots]}]
x-idempotency: optional
x-max-body-bytes: 10551296
x-mcp: false
parameters:
  - {$ref: ../../parameters/TradeNumber.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    multipart/form-data: {schema: {$ref: ../../schemas/NewScreenshot.yaml}}
responses:
  "201": {$ref: ../../responses/Screenshot.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
