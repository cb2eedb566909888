operationId: getMarketClocks
summary: Get markets' clocks
description: The phase of each US stock exchange, now or at another time.
tags: [Calendar]
security: [{secretKey: []}]
x-mcp: false
parameters:
  - name: markets
    in: query
    description: Any of NYSE, NASDAQ and IEX, or their ISO codes, separated by commas.
    schema: {type: string, maxLength: 200, default: 'NYSE,NASDAQ,IEX'}
  - name: time
    in: query
    description: >-
      The moment to describe, in the years 2000 to 2099. Default: the server's clock.
    schema: {type: string, format: date-time}
responses:
  '200':
    description: The clocks.
    content:
      application/json:
        schema: {$ref: ../../schemas/MarketClocks.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
