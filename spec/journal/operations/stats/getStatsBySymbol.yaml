operationId: getStatsBySymbol
summary: Group by symbol
description: One row per symbol and currency, best net P&L first.
tags: [Statistics]
security: [{bearerKey: [read:trades]}, {headerKey: [read:trades]}, {loginToken: []}]
x-mcp:
  everyday: true
  use: Use it to see which symbols make or lose money, then `list_trades` for one of them.
parameters:
  - {$ref: ../../parameters/Range.yaml}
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
  "200": {$ref: ../../responses/StatsBySymbol.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
