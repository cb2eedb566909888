operationId: getMovers
summary: Get the gainers and losers
description: >-
  Ranks the listed stocks, or the pairs with USD, by their change on the latest trading day. It screens up to 1,000.
tags: [Screeners]
security: [{secretKey: []}]
x-rate-limit: data
x-mcp:
  use: Use it to see what moved today, and then `list_stock_bars` or `list_crypto_bars` for how.
parameters:
  - name: market_type
    in: path
    required: true
    description: The market to screen.
    schema: {type: string, enum: [stocks, crypto]}
    example: stocks
  - name: top
    in: query
    description: How many gainers to give, and how many losers.
    schema: {type: integer, minimum: 1, maximum: 50, default: 10}
responses:
  '200':
    description: The gainers and losers.
    headers:
      X-Tradefloor-Source: {$ref: ../../headers/Source.yaml}
    content:
      application/json:
        schema: {$ref: ../../schemas/Movers.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
