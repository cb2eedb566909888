operationId: getStockSnapshots
summary: Get stocks' snapshots
description: >-
  The latest trade, quote and bar, the day so far, and the day before. A symbol that has no bar yet is left out.
tags: [Stock data]
security: [{secretKey: []}]
x-rate-limit: data
x-mcp:
  use: Use it for the present price and the day's change, and `list_stock_bars` for history.
parameters:
  - $ref: ../../parameters/StockSymbols.yaml
  - $ref: ../../parameters/Feed.yaml
  - $ref: ../../parameters/Currency.yaml
responses:
  '200':
    description: The snapshots.
    headers:
      X-Tradefloor-Source: {$ref: ../../headers/Source.yaml}
      X-Tradefloor-Unknown-Symbols: {$ref: ../../headers/UnknownSymbols.yaml}
    content:
      application/json:
        schema: {$ref: ../../schemas/StockSnapshots.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
