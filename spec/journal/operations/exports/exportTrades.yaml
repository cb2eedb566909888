operationId: exportTrades
summary: Export trades
description: >-
  Streams every trade that passes the filters, oldest first, with its fills and notes. Either format can be imported
  again.
tags: [Files]
security: [{bearerKey: [read:trades]}, {headerKey: [read:trades]}]
x-mcp: false
parameters:
  - {name: format, in: query, description: The kind of file., schema: {type: string, enum: [csv, json], default: csv}}
  - {$ref: ../../parameters/FilterFrom.yaml}
  - {$ref: ../../parameters/FilterTo.yaml}
  - {$ref: ../../parameters/FilterAccount.yaml}
  - {$ref: ../../parameters/FilterAccountId.yaml}
  - {$ref: ../../parameters/FilterCurrency.yaml}
  - {$ref: ../../parameters/FilterSymbol.yaml}
  - {$ref: ../../parameters/FilterDirection.yaml}
  - {$ref: ../../parameters/FilterStrategy.yaml}
  - {$ref: ../../parameters/FilterStrategyId.yaml}
  - {$ref: ../../parameters/FilterSetup.yaml}
  - {$ref: ../../parameters/FilterGrade.yaml}
  - {$ref: ../../parameters/FilterTradeQualityGrade.yaml}
  - {$ref: ../../parameters/FilterTag.yaml}
  - {$ref: ../../parameters/FilterOutcome.yaml}
  - {$ref: ../../parameters/FilterPnlMin.yaml}
  - {$ref: ../../parameters/FilterNetPnlGte.yaml}
  - {$ref: ../../parameters/FilterPnlMax.yaml}
  - {$ref: ../../parameters/FilterNetPnlLte.yaml}
  - {$ref: ../../parameters/FilterIsCopy.yaml}
  - {$ref: ../../parameters/FilterIncludeArchived.yaml}
responses:
  "200":
    description: The trades. In CSV, text that a spreadsheet would run as a formula gets a leading apostrophe.
    headers:
      Content-Disposition: {description: "An attachment, with a file name.", schema: {type: string}}
    content:
      application/json: {schema: {type: array, items: {$ref: ../../schemas/ExportedTrade.yaml}}}
      text/csv:
        schema: {type: string}
        example: |
          trade_number,trade_date,symbol,direction,net_pnl
          41,2026-03-17T13:42:10.000Z,MES,short,116.28
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
