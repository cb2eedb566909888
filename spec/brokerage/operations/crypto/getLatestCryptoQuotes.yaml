operationId: getLatestCryptoQuotes
summary: Get pairs' latest quotes
description: >-
  Bid and ask are both the close of the latest bar, which is the price at which a market order fills. A symbol that
  has no bar yet is left out.
tags: [Crypto data]
security: [{secretKey: []}]
x-rate-limit: data
x-mcp: false
parameters:
  - $ref: ../../parameters/Location.yaml
  - $ref: ../../parameters/CryptoSymbols.yaml
responses:
  '200':
    description: The quotes.
    headers:
      X-Tradefloor-Source: {$ref: ../../headers/Source.yaml}
      X-Tradefloor-Unknown-Symbols: {$ref: ../../headers/UnknownSymbols.yaml}
    content:
      application/json:
        schema: {$ref: ../../schemas/LatestCryptoQuotes.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
