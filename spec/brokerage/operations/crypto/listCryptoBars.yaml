operationId: listCryptoBars
summary: List pairs' bars
description: >-
  Closed bars only: the one that is forming appears when it closes.
tags: [Crypto data]
security: [{secretKey: []}]
x-rate-limit: data
x-mcp:
  use: >-
    Use it for history, with a `start` that fits the time from `get_clock`. For the present price, call
    `get_crypto_snapshots`.
parameters:
  - $ref: ../../parameters/Location.yaml
  - $ref: ../../parameters/CryptoSymbols.yaml
  - $ref: ../../parameters/Timeframe.yaml
  - $ref: ../../parameters/DataStart.yaml
  - $ref: ../../parameters/DataEnd.yaml
  - $ref: ../../parameters/DataLimit.yaml
  - $ref: ../../parameters/DataSort.yaml
  - $ref: ../../parameters/DataPageToken.yaml
responses:
  '200':
    description: A page of bars.
    headers:
      X-Tradefloor-Source: {$ref: ../../headers/Source.yaml}
      X-Tradefloor-Unknown-Symbols: {$ref: ../../headers/UnknownSymbols.yaml}
    content:
      application/json:
        schema: {$ref: ../../schemas/CryptoBarPage.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
