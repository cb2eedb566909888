type: object
additionalProperties: false
required: [risk_management, position_limits, volatility_settings, trading_rules, time_based_exits, backtest_defaults]
properties:
  risk_management: {$ref: ExecutionConfig.yaml}
  position_limits: {$ref: ExecutionConfig.yaml}
  volatility_settings: {$ref: ExecutionConfig.yaml}
  trading_rules: {$ref: ExecutionConfig.yaml}
  time_based_exits: {$ref: ExecutionConfig.yaml}
  backtest_defaults: {$ref: ExecutionConfig.yaml}
examples:
  - risk_management: {max_risk_per_trade: 0.01, reward_factor: 2}
    position_limits: {initial_balance: 10000, max_open_positions: 10}
    volatility_settings: {enable_volatility_adjustment: false}
    trading_rules: {cooldown_bars: 24}
    time_based_exits: {max_hold_bars: 1000}
    backtest_defaults: {slippage_pct: 0.004, fee_pct: 0.0085}
