operationId: listStockTrades
summary: List stocks' trades
description: One trade for each of the finest bars, at its close. Prices are not adjusted for splits.
tags: [Stock data]
security: [{secretKey: []}]
x-rate-limit: data
x-mcp: false
parameters:
  - $ref: ../../parameters/StockSymbols.yaml
  - $ref: ../../parameters/DataStart.yaml
  - $ref: ../../parameters/DataEnd.yaml
  - $ref: ../../parameters/DataLimit.yaml
  - $ref: ../../parameters/DataSort.yaml
  - $ref: ../../parameters/DataPageToken.yaml
  - $ref: ../../parameters/AsOf.yaml
  - $ref: ../../parameters/Feed.yaml
  - $ref: ../../parameters/Currency.yaml
responses:
  '200':
    description: A page of trades.
    headers:
      X-Tradefloor-Source: {$ref: ../../headers/Source.yaml}
      X-Tradefloor-Unknown-Symbols: {$ref: ../../headers/UnknownSymbols.yaml}
    content:
      application/json:
        schema: {$ref: ../../schemas/StockTradePage.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
