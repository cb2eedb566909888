type: object
additionalProperties: false
required: [start_date, end_date]
properties:
  interval: {$ref: Timeframe.yaml, default: 1h}
  strategy_ids: {type: array, maxItems: 50, items: {type: string, maxLength: 100}}
  strategy_configs: {type: array, maxItems: 50, items: {$ref: Rules.yaml}}
  start_date: {type: string, description: A date or an ISO date-time. UTC unless it has an offset.}
  end_date: {type: string, description: Likewise. A date includes its whole day. Default now.}
  execution_config: {$ref: ExecutionConfig.yaml}
  initial_balance: {type: number, minimum: 1, maximum: 1000000000000}
  min_balance_threshold: {type: number, minimum: 0, maximum: 1}
  min_trade_amount: {type: number, minimum: 0, maximum: 1000000000000}
  max_open_positions: {type: integer, minimum: 1, maximum: 1000}
  max_trades_per_day: {type: integer, minimum: 0, maximum: 100000}
  max_risk_per_trade: {type: number, minimum: 0.000001, maximum: 1}
  max_units_per_trade: {type: number, minimum: 0.00000001, maximum: 1000000000000}
  max_trade_amount: {type: number, minimum: 0.01, maximum: 1000000000000}
  enable_volatility_adjustment: {type: boolean}
  volatility_window: {type: integer, minimum: 2, maximum: 1000}
  target_volatility: {type: number, minimum: 0.0001, maximum: 100}
  volatility_mode: {type: string, enum: [stddev, atr]}
  cooldown_bars: {type: integer, minimum: 0, maximum: 100000}
  cooldown_config: {type: object, maxProperties: 10, additionalProperties: {$ref: LossLimits.yaml}}
  daily_momentum_limit: {type: number, minimum: 1, maximum: 10000}
  weekly_momentum_limit: {type: number, minimum: 1, maximum: 10000}
  max_hold_time_hours: {type: [number, 'null'], minimum: 0.01, maximum: 1000000}
  fee_pct: {type: number, minimum: 0, maximum: 0.5}
  slippage_pct: {type: number, minimum: 0, maximum: 0.5}
  reward_factor: {type: number, minimum: 0.01, maximum: 1000, description: The target's distance over the stop's.}
  stop_loss_calculation: {type: string, enum: [dynamic_atr, fixed]}
  stop_loss_pct: {type: number, minimum: 0.0001, maximum: 0.99, description: The distance of a `fixed` stop.}
  atr_period: {type: integer, minimum: 1, maximum: 1000}
  atr_volatility_factor: {type: number, minimum: 0.01, maximum: 1000, description: The stop's distance in ATRs.}
  atr_short_weight: {type: number, minimum: 0, maximum: 1, description: Stored; it has no effect.}
  atr_long_weight: {type: number, minimum: 0, maximum: 1, description: Stored; it has no effect.}
  atr_cap_multiplier: {type: number, minimum: 0, maximum: 1000, description: Stored; it has no effect.}
  max_hold_bars: {type: integer, minimum: 1, maximum: 1000000}
  exit_on_loss_after_bars: {type: integer, minimum: 1, maximum: 1000000}
  exit_on_profit_after_bars: {type: integer, minimum: 1, maximum: 1000000}
  profit_threshold_pct: {type: number, minimum: 0, maximum: 1000}
examples:
  - {strategy_ids: [4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742], start_date: '2025-01-01', end_date: '2025-03-31'}
