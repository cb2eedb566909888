operationId: getPortfolioHistory
summary: Get equity over time
description: >-
  Worked out from the fills and the bars. Give at most two of `start`, `end` and `period`. It begins no earlier than
  the user, and has at most 12,000 windows.
tags: [Account]
security: [{secretKey: []}]
x-transaction: true
x-mcp:
  use: Use it for how the account has done. `get_account` has the present figures.
parameters:
  - name: period
    in: query
    description: >-
      A count of trading days, weeks, months or years, as in `5D`, `2W`, `3M` or `1A`; or `all`. Default: `1M`.
    schema: {type: string, pattern: '^([1-9]\d{0,3}[DWMA]|all|intraday)$'}
  - name: timeframe
    in: query
    description: >-
      The length of a window. Default: `1Min` below 7 days, `15Min` below 28, and then `1D`.
    schema: {type: string, enum: [1Min, 5Min, 15Min, 1H, 1D]}
  - name: start
    in: query
    description: Where it begins.
    schema: {$ref: ../../schemas/DateOrTime.yaml}
  - name: end
    in: query
    description: >-
      Where it ends; a date counts whole. Default: now.
    schema: {$ref: ../../schemas/DateOrTime.yaml}
  - name: date_start
    in: query
    description: An older name for `start`.
    schema: {$ref: ../../schemas/DateOrTime.yaml}
  - name: date_end
    in: query
    description: An older name for `end`.
    schema: {$ref: ../../schemas/DateOrTime.yaml}
  - name: intraday_reporting
    in: query
    description: >-
      Which hours have windows shorter than a day. Default: `market_hours`.
    schema: {type: string, enum: [market_hours, extended_hours, continuous]}
  - name: extended_hours
    in: query
    description: An older way to ask for `intraday_reporting=extended_hours`.
    schema: {type: boolean}
  - name: pnl_reset
    in: query
    description: >-
      Whether windows shorter than a day count their profit from the last day's close, or all from one base.
    schema: {type: string, enum: [per_day, no_reset], default: per_day}
  - name: cashflow_types
    in: query
    description: >-
      `ALL`, or a list that has `JNLC`, adds `cashflow`.
    schema: {type: string, maxLength: 500}
responses:
  '200':
    description: The history.
    content:
      application/json:
        schema: {$ref: ../../schemas/PortfolioHistory.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '422': {$ref: ../../responses/Unprocessable.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
