operationId: getCalendar
summary: List trading days
description: The sessions in which stock orders fill, with half days. It covers the years 2000 to 2099.
tags: [Calendar]
security: [{secretKey: []}]
x-mcp:
  use: Always give `start` and `end`, or it lists decades. `get_clock` gives today's date.
parameters:
  - name: start
    in: query
    description: >-
      The first day. Of a time, only the date counts. Default: 2000-01-01.
    schema: {$ref: ../../schemas/DateOrTime.yaml}
    example: '2026-03-02'
  - name: end
    in: query
    description: >-
      The last day. Default: the end of the third year after the clock's.
    schema: {$ref: ../../schemas/DateOrTime.yaml}
    example: '2026-03-06'
  - name: date_type
    in: query
    description: Whether `start` and `end` are days of trading or of settlement.
    schema: {type: string, enum: [TRADING, SETTLEMENT], default: TRADING}
responses:
  '200':
    description: The sessions, earliest first.
    content:
      application/json:
        schema: {type: array, items: {$ref: ../../schemas/CalendarDay.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
