description: The top level covers the one currency that it names; `by_currency` covers every currency traded.
type: object
additionalProperties: false
required: [range, currency, totals, decisions, max_drawdown, streaks, breakeven_offset, by_currency]
properties:
  range: {$ref: StatsRange.yaml}
  currency:
    type: string
    description: "The currency of the top level: the leading account's if it was traded, else the most traded."
  totals: {$ref: StatsTotals.yaml}
  decisions: {$ref: StatsDecisions.yaml}
  max_drawdown:
    type: [number, "null"]
    description: >-
      The largest fall of cumulative net P&L from a peak, as a positive amount in `currency`. Null with no trades.
  streaks: {$ref: StatsStreaks.yaml}
  breakeven_offset: {$ref: BreakevenOffset.yaml}
  by_currency:
    type: array
    description: The same figures for each currency, the most traded first.
    items: {$ref: CurrencyStats.yaml}
  hint: {type: string, description: Present when the default range holds no trades and another would.}
examples:
  - range: {name: 30d, from: "2026-02-15", to: "2026-03-17", timezone: America/Chicago}
    currency: USD
    totals:
      trade_rows: 4
      total_net_pnl: 150
      total_gross_pnl: 165
      total_fees: 15
      best_trade: 180
      worst_trade: -90
      avg_pnl: 37.5
    decisions:
      count: 4
      wins: 2
      losses: 2
      breakevens: 0
      win_rate_pct: 50
      avg_win: 150
      avg_loss: -75
      expectancy: 37.5
      profit_factor: 2
      avg_r: 0.5
    max_drawdown: 150
    streaks: {longest_win: 1, longest_loss: 2, current: 1}
    breakeven_offset: {low: -5, high: 5}
    by_currency:
      - currency: USD
        totals:
          trade_rows: 4
          total_net_pnl: 150
          total_gross_pnl: 165
          total_fees: 15
          best_trade: 180
          worst_trade: -90
          avg_pnl: 37.5
        decisions:
          count: 4
          wins: 2
          losses: 2
          breakevens: 0
          win_rate_pct: 50
          avg_win: 150
          avg_loss: -75
          expectancy: 37.5
          profit_factor: 2
          avg_r: 0.5
        max_drawdown: 150
        streaks: {longest_win: 1, longest_loss: 2, current: 1}
