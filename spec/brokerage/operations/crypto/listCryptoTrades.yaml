operationId: listCryptoTrades
summary: List pairs' trades
description: One trade for each of the finest bars, at its close.
tags: [Crypto data]
security: [{secretKey: []}]
x-rate-limit: data
x-mcp: false
parameters:
  - $ref: ../../parameters/Location.yaml
  - $ref: ../../parameters/CryptoSymbols.yaml
  - $ref: ../../parameters/DataStart.yaml
  - $ref: ../../parameters/DataEnd.yaml
  - $ref: ../../parameters/DataLimit.yaml
  - $ref: ../../parameters/DataSort.yaml
  - $ref: ../../parameters/DataPageToken.yaml
responses:
  '200':
    description: A page of trades.
    headers:
      X-Tradefloor-Source: {$ref: ../../headers/Source.yaml}
      X-Tradefloor-Unknown-Symbols: {$ref: ../../headers/UnknownSymbols.yaml}
    content:
      application/json:
        schema: {$ref: ../../schemas/CryptoTradePage.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
