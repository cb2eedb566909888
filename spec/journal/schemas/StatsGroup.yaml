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
  symbol: {type: string, description: The group's symbol.}
  strategy_id: {type: [integer, "null"], description: The id of the group's strategy. Null for trades without one.}
  strategy: {type: [string, "null"], description: "The name of its strategy, if it has one."}
  setup_id: {type: [integer, "null"], description: The id of the group's setup. Null for trades without one.}
  setup: {type: [string, "null"], description: "The name of its setup, if it has one."}
  tag_id: {type: [integer, "null"], description: The id of the group's tag.}
  tag: {type: [string, "null"], description: The tag's name.}
  day: {type: string, format: date, description: "The day on which P&L was realised, in the user's time zone."}
  weekday:
    type: integer
    minimum: 1
    maximum: 7
    description: The day of the week on which P&L was realised, from 1 (Monday) to 7, in the user's time zone.
  hour:
    type: integer
    minimum: 0
    maximum: 23
    description: The hour of entry, from 0 to 23, in the user's time zone.
  currency: {type: string, description: What the amounts are in. Currencies are never added together.}
  trade_rows: {type: integer, description: "How many trades closed, each copy counted."}
  total_net_pnl: {type: number, description: "Profit after fees, in `currency`."}
  total_gross_pnl: {type: number, description: "Profit before fees, in `currency`."}
  total_fees: {type: number, description: "Fees paid, in `currency`."}
  best_trade: {type: [number, "null"], description: "The highest net P&L of one trade, in `currency`."}
  worst_trade: {type: [number, "null"], description: "The lowest net P&L of one trade, in `currency`."}
  avg_pnl: {type: [number, "null"], description: "The mean net P&L of a trade, in `currency`."}
  count: {type: integer, description: How many decisions there were. A source and its copies are one.}
  wins: {type: integer, description: How many decisions ended above the break-even window.}
  losses: {type: integer, description: How many ended below it.}
  breakevens: {type: integer, description: How many ended within it.}
  win_rate_pct: {type: [number, "null"], description: Wins as a percentage of wins plus losses. Null with neither.}
  avg_win: {type: [number, "null"], description: "The mean net P&L of the wins, in `currency`."}
  avg_loss: {type: [number, "null"], description: "The mean net P&L of the losses, in `currency`. A loss is negative."}
  expectancy: {type: [number, "null"], description: "Net P&L per decision, in `currency`."}
  profit_factor:
    type: [number, "null"]
    description: The wins' net P&L divided by the size of the losses'. Null without a loss.
  avg_r:
    type: [number, "null"]
    description: The mean `rr_realized` of the decisions that have one, as a multiple of the risk.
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
