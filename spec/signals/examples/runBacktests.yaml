value:
  success: true
  results:
    - success: true
      error: null
      strategy_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
      strategy_name: Ether pullback
      backtest_id: 06a824db-0698-48af-8115-1c6cc698332f
      data_source: simulated
      metrics:
        total_return: -0.07395280923
        irr_annualized: -0.2678735907
        sharpe_ratio: -6.711219251
        sortino_ratio: -7.446957637
        calmar_ratio: -3.023104467
        max_drawdown: 0.08860877738
        max_drawdown_duration: 1997
        win_rate: 0.1111111111
        profit_factor: 0.1145489226
        ending_balance: 9260.471908
        buy_and_hold_return: -0.08723106479
        entries_cut_or_skipped: 0
        net_pnl: -739.5280923
        total_pnl: -739.5280923
      trade_count: 9
  data_fetches: 1
  total_execution_time_seconds: 0.214
