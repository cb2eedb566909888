operationId: listTrades
summary: List trades
description: Your trades by `trade_date`, newest first. A walk by cursor neither skips nor repeats a trade.
tags: [Trades]
security: [{bearerKey: [read:trades]}, {headerKey: [read:trades]}, {loginToken: []}]
x-mcp:
  everyday: true
  use: >-
    Use it to find trades, then `get_trade` or `update_trade`. For totals call `get_stats_summary`, and do not add
    these up.
parameters:
  - {$ref: ../../parameters/FilterFrom.yaml}
  - {$ref: ../../parameters/FilterTo.yaml}
  - name: closed_on
    in: query
    description: Only trades whose last exit was on this day, in your time zone.
    schema: {type: string, format: date}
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
  - {$ref: ../../parameters/ShortLimit.yaml}
  - name: cursor
    in: query
    description: The `meta.next_cursor` of the page before.
    schema: {type: string, maxLength: 512}
responses:
  "200": {$ref: ../../responses/TradePage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
