operationId: getLatestStockTrade
summary: Get one stock's latest trade
description: The close of the latest bar, which is the price at which a market order fills.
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
    description: The trade.
    headers:
      X-Tradefloor-Source: {$ref: ../../headers/Source.yaml}
    content:
      application/json:
        schema: {$ref: ../../schemas/LatestStockTrade.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
