description: Figures in which a source and its copies count once.
type: object
additionalProperties: false
required: [count, wins, losses, breakevens, win_rate_pct, avg_win, avg_loss, expectancy, profit_factor, avg_r]
properties:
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
  - count: 4
    wins: 2
    losses: 2
    breakevens: 0
    win_rate_pct: 50
    avg_win: 150
    avg_loss: -75
    expectancy: 37.5
    profit_factor: 2
    avg_r: 0.5
