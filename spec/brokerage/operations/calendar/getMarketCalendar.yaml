operationId: getMarketCalendar
summary: Get a market's calendar
description: The sessions in which stock orders fill, with half days. It covers the years 2000 to 2099.
tags: [Calendar]
security: [{secretKey: []}]
x-mcp: false
parameters:
  - name: market
    in: path
    required: true
    description: The market's short name or ISO code.
    schema: {type: string, enum: [NYSE, XNYS, NASDAQ, XNAS, IEX, IEXG]}
    example: NYSE
  - name: start
    in: query
    description: >-
      The first day. Default: today in New York.
    schema: {type: string, format: date}
    example: '2026-03-02'
  - name: end
    in: query
    description: >-
      The last day. Default: a week after `start`.
    schema: {type: string, format: date}
    example: '2026-03-06'
  - name: timezone
    in: query
    description: Gives times in UTC, and not with New York's offset.
    schema: {type: string, enum: [UTC]}
responses:
  '200':
    description: The calendar.
    content:
      application/json:
        schema: {$ref: ../../schemas/MarketCalendar.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
