value:
  success: true
  message: The strategy is trading on paper.
  strategy:
    id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
    name: Ether pullback
    asset: ETH
    status: paper
    description: null
    strategy_type: null
    archived: false
    archived_at: null
    created_at: "2026-03-02T14:30:00Z"
    user_id: 7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837
    org_id: c2a95b70-64de-4f13-8b27-0e7d3a1c9f46
    session_id: null
    rules:
      name: ether_pullback
      asset: ETH
      entry:
        - {name: rsi_cross_up, signal_type: TRIGGER, timeframe: 1h, params: {threshold: 40}}
        - {name: price_above_ema, signal_type: FILTER, timeframe: 4h, params: {window: 50}}
      exit: []
      reward_factor: 3
    content_hash: 9dd051ab94e7e7a98feb51c112a1484b6a113ff5b7529759bbe857be15316126
    execution_config:
      max_risk_per_trade: 0.005
      reward_factor: 3
      stop_loss_calculation: dynamic_atr
      stop_loss_pct: 0.02
      atr_period: 14
      atr_volatility_factor: 2
      atr_short_weight: 0.95
      atr_long_weight: 0.05
      atr_cap_multiplier: 2.1
      initial_balance: 10000
      min_balance_threshold: 0.1
      min_trade_amount: 25
      max_open_positions: 10
      max_trades_per_day: 50
      max_units_per_trade: 1000000
      max_trade_amount: 10000000
      enable_volatility_adjustment: false
      volatility_window: 24
      target_volatility: 0.1
      volatility_mode: stddev
      cooldown_bars: 24
      cooldown_config:
        5m: {short_loss_limit: 4, short_window_bars: 180, long_loss_limit: 6, long_window_bars: 480}
        15m: {short_loss_limit: 4, short_window_bars: 120, long_loss_limit: 6, long_window_bars: 320}
        1h: {short_loss_limit: 4, short_window_bars: 48, long_loss_limit: 6, long_window_bars: 144}
        1d: {short_loss_limit: 4, short_window_bars: 20, long_loss_limit: 6, long_window_bars: 60}
      daily_momentum_limit: 3
      weekly_momentum_limit: 3
      max_hold_time_hours: null
      max_hold_bars: 1000
      exit_on_loss_after_bars: 1000
      exit_on_profit_after_bars: 1000
      profit_threshold_pct: 0.05
    execution_state:
      cash_balance: 22261.06663
      account_value: 25141.00357
      total_trades: 3
      num_open_positions: 1
      data_source: simulated
