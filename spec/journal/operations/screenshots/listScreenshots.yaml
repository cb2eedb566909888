operationId: listScreenshots
summary: List a trade's screenshots
description: The files on the trade, by `sort_order`.
tags: [Screenshots]
security: [{bearerKey: [read:screenshots]}, {headerKey: [read:screenshots]}]
parameters:
  - {$ref: ../../parameters/TradeNumber.yaml}
  - {$ref: ../../parameters/Limit.yaml}
  - {$ref: ../../parameters/Offset.yaml}
responses:
  "200": {$ref: ../../responses/ScreenshotPage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
