operationId: deleteScreenshot
summary: Delete a screenshot
description: Hides the file and frees its share of the quota at once.
tags: [Screenshots]
security: [{bearerKey: [write:screenshots]}, {headerKey: [write:screenshots]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/TradeNumber.yaml}
  - {$ref: ../../parameters/ScreenshotId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
responses:
  "204": {description: The screenshot is deleted.}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
