operationId: listStockBars
summary: List stocks' bars
description: >-
  Closed bars only: the one that is forming appears when it closes.
tags: [Stock data]
security: [{secretKey: []}]
x-rate-limit: data
x-mcp:
  use: >-
    Use it for history, with a `start` that fits the time from `get_clock`. For the present price, call
    `get_stock_snapshots`.
parameters:
  - $ref: ../../parameters/StockSymbols.yaml
  - $ref: ../../parameters/Timeframe.yaml
  - $ref: ../../parameters/DataStart.yaml
  - $ref: ../../parameters/DataEnd.yaml
  - $ref: ../../parameters/DataLimit.yaml
  - $ref: ../../parameters/DataSort.yaml
  - $ref: ../../parameters/DataPageToken.yaml
  - $ref: ../../parameters/Adjustment.yaml
  - $ref: ../../parameters/AsOf.yaml
  - $ref: ../../parameters/Feed.yaml
  - $ref: ../../parameters/Currency.yaml
responses:
  '200':
    description: A page of bars.
    headers:
      X-Tradefloor-Source: {$ref: ../../headers/Source.yaml}
      X-Tradefloor-Unknown-Symbols: {$ref: ../../headers/UnknownSymbols.yaml}
    content:
      application/json:
        schema: {$ref: ../../schemas/StockBarPage.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
