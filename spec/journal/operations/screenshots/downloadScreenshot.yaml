operationId: downloadScreenshot
summary: Download a screenshot
description: The file's bytes, which a private cache may keep for 5 minutes.
tags: [Screenshots]
security: [{bearerKey: [read:screenshots]}, {headerKey: [read:screenshots]}]
x-mcp: false
parameters:
  - {$ref: ../../parameters/TradeNumber.yaml}
  - {$ref: ../../parameters/ScreenshotId.yaml}
responses:
  "200":
    description: The file.
    headers:
      Cache-Control: {description: "`private, max-age=300`.", schema: {type: string}}
      Content-Disposition: {description: Always an attachment., schema: {type: string}}
      Content-Security-Policy: {description: Keeps the file from running as a page., schema: {type: string}}
      X-Content-Type-Options: {description: "`nosniff`.", schema: {type: string}}
    content:
      image/png: {schema: {type: string, format: binary}, example: (the bytes of chart.png)}
      image/jpeg: {schema: {type: string, format: binary}, example: (the bytes of chart.jpg)}
      application/pdf: {schema: {type: string, format: binary}, example: (the bytes of chart.pdf)}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
