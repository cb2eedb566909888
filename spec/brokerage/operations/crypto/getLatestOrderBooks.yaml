operationId: getLatestOrderBooks
summary: Get pairs' order books
description: The market has no depth, so each book is the latest quote. A symbol that has no bar yet is left out.
tags: [Crypto data]
security: [{secretKey: []}]
x-rate-limit: data
x-mcp: false
parameters:
  - $ref: ../../parameters/Location.yaml
  - $ref: ../../parameters/CryptoSymbols.yaml
responses:
  '200':
    description: The books.
    headers:
      X-Tradefloor-Source: {$ref: ../../headers/Source.yaml}
      X-Tradefloor-Unknown-Symbols: {$ref: ../../headers/UnknownSymbols.yaml}
    content:
      application/json:
        schema: {$ref: ../../schemas/LatestOrderBooks.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
