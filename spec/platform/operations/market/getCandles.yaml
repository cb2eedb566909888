operationId: getCandles
summary: Read candles
description: The latest closed bars, oldest first, as every API sees them.
tags: [Market]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - {name: market, in: query, description: Without it every market is searched., schema: {$ref: ../../schemas/Market.yaml}}
  - $ref: ../../parameters/Symbol.yaml
  - {name: timeframe, in: query, required: true, description: The bars' length., schema: {$ref: ../../schemas/Timeframe.yaml}, example: 1d}
  - {name: before, in: query, description: Only bars that open before this., schema: {type: string, format: date-time}}
  - {name: limit, in: query, description: How many bars., schema: {type: integer, minimum: 1, maximum: 10000, default: 300}}
responses:
  '200':
    description: The bars and their source.
    content:
      application/json:
        schema: {$ref: ../../schemas/Candles.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
