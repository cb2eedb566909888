description: The statistics of one group in one currency. Only the fields that name this kind of group are present.
type: object
additionalProperties: false
required:
  - currency
  - trade_rows
  - total_net_pnl
  - total_gross_pnl
  - total_fees
  - best_trade
  - worst_trade
  - avg_pnl
  - count
  - wins
  - losses
  - breakevens
  - win_rate_pct
  - avg_win
  - avg_loss
  - expectancy
  - profit_factor
  - avg_r
properties:
  symbol: {type: string}
  strategy_id: {type: [integer, "null"]}
  strategy: {type: [string, "null"]}
  setup_id: {type: [integer, "null"]}
  setup: {type: [string, "null"]}
  tag_id: {type: [integer, "null"]}
  tag: {type: [string, "null"]}
  day: {type: string, format: date}
  weekday: {type: integer, minimum: 1, maximum: 7, description: Monday is 1.}
  hour: {type: integer, minimum: 0, maximum: 23}
  currency: {type: string}
  trade_rows: {type: integer}
  total_net_pnl: {type: number}
  total_gross_pnl: {type: number}
  total_fees: {type: number}
  best_trade: {type: [number, "null"]}
  worst_trade: {type: [number, "null"]}
  avg_pnl: {type: [number, "null"]}
  count: {type: integer}
  wins: {type: integer}
  losses: {type: integer}
  breakevens: {type: integer}
  win_rate_pct: {type: [number, "null"], description: Wins over wins plus losses.}
  avg_win: {type: [number, "null"]}
  avg_loss: {type: [number, "null"], description: Negative.}
  expectancy: {type: [number, "null"], description: Net P&L per decision.}
  profit_factor: {type: [number, "null"], description: Null without a loss.}
  avg_r: {type: [number, "null"], description: The mean `rr_realized` of the decisions that have one.}
examples:
  - symbol: MES
    currency: USD
    trade_rows: 4
    total_net_pnl: 150
    total_gross_pnl: 165
    total_fees: 15
    best_trade: 180
    worst_trade: -90
    avg_pnl: 37.5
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
