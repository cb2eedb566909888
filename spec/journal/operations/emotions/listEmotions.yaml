operationId: listEmotions
summary: List emotions
description: The built-in emotions, then your own.
tags: [Emotions]
security: [{bearerKey: []}, {headerKey: []}]
parameters:
  - {$ref: ../../parameters/Limit.yaml}
  - {$ref: ../../parameters/Offset.yaml}
responses:
  "200": {$ref: ../../responses/EmotionPage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
