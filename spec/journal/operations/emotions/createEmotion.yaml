operationId: createEmotion
summary: Add an emotion
description: Adds a name to your list.
tags: [Emotions]
security: [{bearerKey: [write:trades]}, {headerKey: [write:trades]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/ShortName.yaml}}
responses:
  "201": {$ref: ../../responses/Emotion.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
