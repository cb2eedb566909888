operationId: getLatestStockBar
summary: Get one stock's latest bar
description: The latest closed bar. It lasts a minute, unless the symbol's candles are longer.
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
    description: The bar.
    headers:
      X-Tradefloor-Source: {$ref: ../../headers/Source.yaml}
    content:
      application/json:
        schema: {$ref: ../../schemas/LatestStockBar.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
