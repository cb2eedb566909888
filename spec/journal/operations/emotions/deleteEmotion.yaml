operationId: deleteEmotion
summary: Delete an emotion
description: Takes one of your own off the list. Trades that carry it keep it.
tags: [Emotions]
security: [{bearerKey: [write:trades]}, {headerKey: [write:trades]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/EmotionId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
responses:
  "204": {description: The emotion is deleted.}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
