operationId: getStockSnapshot
summary: Get one stock's snapshot
description: The latest trade, quote and bar, the day so far, and the day before.
tags: [Stock data]
security: [{secretKey: []}]
x-rate-limit: data
x-mcp: false
parameters:
  - $ref: ../../parameters/StockSymbol.yaml
  - $ref: ../../parameters/Feed.yaml
  - $ref: ../../parameters/Currency.yaml
responses:
  '200':
    description: The snapshot.
    headers:
      X-Tradefloor-Source: {$ref: ../../headers/Source.yaml}
    content:
      application/json:
        schema: {$ref: ../../schemas/SingleStockSnapshot.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
