description: The statistics of the trades in one currency.
type: object
additionalProperties: false
required: [currency, totals, decisions, max_drawdown, streaks]
properties:
  currency: {type: string, description: What the amounts are in. Currencies are never added together.}
  totals: {$ref: StatsTotals.yaml}
  decisions: {$ref: StatsDecisions.yaml}
  max_drawdown:
    type: [number, "null"]
    description: >-
      The largest fall of cumulative net P&L from a peak, as a positive amount in `currency`. Null with no trades.
  streaks: {$ref: StatsStreaks.yaml}
examples:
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
