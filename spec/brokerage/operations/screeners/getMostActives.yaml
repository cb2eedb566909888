operationId: getMostActives
summary: Get the most traded stocks
description: Ranks the listed stocks by their volume on the latest trading day. It screens up to 1,000.
tags: [Screeners]
security: [{secretKey: []}]
x-rate-limit: data
x-mcp:
  default: false
  use: Use it to find busy stocks, and then `get_stock_snapshots` for their prices.
parameters:
  - name: by
    in: query
    description: Only volume is known, and not the number of trades.
    schema: {type: string, enum: [volume]}
  - name: top
    in: query
    description: How many stocks to give.
    schema: {type: integer, minimum: 1, maximum: 100, default: 10}
responses:
  '200':
    description: The stocks.
    headers:
      X-Tradefloor-Source: {$ref: ../../headers/Source.yaml}
    content:
      application/json:
        schema: {$ref: ../../schemas/MostActives.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
