operationId: recordSplit
summary: Record a split
description: >-
  For a stock whose imported candles are not adjusted, or one on a live feed. From the start of `date`, positions and resting orders are
  restated in the new shares, and earlier bars read as adjusted. A date that has passed takes effect at once. It cannot
  be undone.
tags: [Market]
security: [{adminToken: []}]
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/Split.yaml}
responses:
  '201':
    description: The split.
    content:
      application/json:
        schema: {$ref: ../../schemas/Split.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
