type: object
additionalProperties: false
description: Rates are fractions. A ratio with nothing to divide by is null.
required:
  [total_return, irr_annualized, sharpe_ratio, sortino_ratio, calmar_ratio, max_drawdown, max_drawdown_duration,
   win_rate, profit_factor, ending_balance, buy_and_hold_return, entries_cut_or_skipped]
properties:
  total_return: {type: number, description: "The gain, as a fraction of the starting balance. 0.12 is 12%."}
  irr_annualized:
    type: [number, 'null']
    description: The compound gain in a year of 365.25 days, as a fraction of one.
  sharpe_ratio:
    type: [number, 'null']
    description: Mean bar return divided by its deviation, annualised, with no risk-free rate.
  sortino_ratio:
    type: [number, 'null']
    description: Mean bar return divided by the deviation of losses, annualised.
  calmar_ratio: {type: [number, 'null'], description: "`irr_annualized` divided by `max_drawdown`."}
  max_drawdown: {type: number, description: "The deepest fall of equity, as a positive fraction of its peak."}
  max_drawdown_duration:
    type: integer
    description: The longest time that equity stayed below an earlier peak, in bars.
  win_rate: {type: [number, 'null'], description: The fraction of trades that made a profit.}
  profit_factor: {type: [number, 'null'], description: Money won divided by money lost.}
  ending_balance:
    type: number
    description: Equity at the end, in USD, or in the quote currency if that has no dollar rate.
  buy_and_hold_return:
    type: number
    description: The price's change from the first open to the last close, as a fraction of one.
  entries_cut_or_skipped:
    type: integer
    description: How many entries were cut down or skipped, for lack of cash or by a limit on size.
  net_pnl: {type: number, description: "The ending balance less the starting one, in the same currency."}
  total_pnl: {type: number, description: "The same as `net_pnl`, in the same currency."}
examples:
  - total_return: 0.042
    irr_annualized: 0.179
    sharpe_ratio: 1.12
    sortino_ratio: 1.7
    calmar_ratio: 3.4
    max_drawdown: 0.053
    max_drawdown_duration: 412
    win_rate: 0.38
    profit_factor: 1.31
    ending_balance: 10420
    buy_and_hold_return: -0.11
    entries_cut_or_skipped: 0
