description: Figures in which a source and its copies count once.
type: object
additionalProperties: false
required: [count, wins, losses, breakevens, win_rate_pct, avg_win, avg_loss, expectancy, profit_factor, avg_r]
properties:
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
