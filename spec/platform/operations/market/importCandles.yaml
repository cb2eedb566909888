operationId: importCandles
summary: Import candles
description: |
  Stores all of a file's bars or none. From then on the symbol is never simulated. Importing the same file again
  changes nothing. A file may have 2,000,000 rows. The body may also be an `.xlsx` workbook.
tags: [Market]
security: [{adminToken: []}]
x-max-body-bytes: 268435456
x-transaction: false
x-heavy: true
parameters:
  - $ref: ../../parameters/Market.yaml
  - $ref: ../../parameters/Symbol.yaml
  - name: timeframe
    in: query
    description: Checked against the spacing of the bars, which decides when this is left out.
    schema: {$ref: ../../schemas/Timeframe.yaml}
  - {name: timezone, in: query, description: Of times that state none., schema: {type: string, maxLength: 64, default: UTC}}
  - {name: date_order, in: query, description: For dates that can be read both ways., schema: {type: string, enum: [mdy, dmy, ymd]}}
  - {name: decimal_mark, in: query, description: For numbers that can be read both ways., schema: {type: string, enum: ['.', ',']}}
  - {name: adjusted, in: query, description: Scale each bar by `Adj Close` ÷ `Close`., schema: {type: boolean, default: false}}
  - {name: replace, in: query, description: Overwrite stored bars that differ., schema: {type: boolean, default: false}}
requestBody:
  required: true
  content:
    text/csv:
      schema: {type: string}
      example: |
        Date,Open,High,Low,Close,Volume
        2024-01-01,2281.9,2352.4,2265.2,2352.0,216702
        2024-01-02,2352.1,2431.3,2341.0,2355.3,458041
responses:
  '201':
    description: What the file held.
    content:
      application/json:
        schema: {$ref: ../../schemas/CandleImport.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
