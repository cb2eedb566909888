operationId: deleteCandles
summary: Delete candles
description: Removes a symbol's imported candles and its cached feed bars. Stored results keep their figures.
tags: [Market]
security: [{adminToken: []}]
parameters:
  - $ref: ../../parameters/Market.yaml
  - $ref: ../../parameters/Symbol.yaml
  - {name: timeframe, in: query, description: Only this timeframe., schema: {$ref: ../../schemas/Timeframe.yaml}}
responses:
  '204': {description: The candles are gone.}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
