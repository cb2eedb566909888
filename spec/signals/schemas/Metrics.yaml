type: object
additionalProperties: false
description: Rates are fractions. A ratio with nothing to divide by is null.
required:
  [total_return, irr_annualized, sharpe_ratio, sortino_ratio, calmar_ratio, max_drawdown, max_drawdown_duration,
   win_rate, profit_factor, ending_balance, buy_and_hold_return, entries_cut_or_skipped]
properties:
  total_return: {type: number}
  irr_annualized: {type: [number, 'null']}
  sharpe_ratio: {type: [number, 'null']}
  sortino_ratio: {type: [number, 'null']}
  calmar_ratio: {type: [number, 'null']}
  max_drawdown: {type: number}
  max_drawdown_duration: {type: integer, description: In bars.}
  win_rate: {type: [number, 'null']}
  profit_factor: {type: [number, 'null']}
  ending_balance: {type: number}
  buy_and_hold_return: {type: number}
  entries_cut_or_skipped: {type: integer, description: 'For lack of cash, or by a limit on size.'}
  net_pnl: {type: number, description: The ending balance less the starting one.}
  total_pnl: {type: number, description: The same.}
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
