type: object
additionalProperties: false
description: Fractions are parts of one. The guide gives each default.
properties:
  max_risk_per_trade: {type: number, minimum: 0.000001, maximum: 1, description: What the stop would lose of the account.}
  reward_factor: {type: number, minimum: 0.01, maximum: 1000, description: The target's distance over the stop's.}
  stop_loss_calculation: {type: string, enum: [dynamic_atr, fixed]}
  stop_loss_pct: {type: number, minimum: 0.0001, maximum: 0.99, description: The distance of a `fixed` stop.}
  atr_period: {type: integer, minimum: 1, maximum: 1000}
  atr_volatility_factor: {type: number, minimum: 0.01, maximum: 1000, description: The stop's distance in ATRs.}
  atr_short_weight: {type: number, minimum: 0, maximum: 1, description: Stored; it has no effect.}
  atr_long_weight: {type: number, minimum: 0, maximum: 1, description: Stored; it has no effect.}
  atr_cap_multiplier: {type: number, minimum: 0, maximum: 1000, description: Stored; it has no effect.}
  initial_balance: {type: number, minimum: 1, maximum: 1000000000000}
  min_balance_threshold: {type: number, minimum: 0, maximum: 1, description: No entry below this share of the start.}
  min_trade_amount: {type: number, minimum: 0, maximum: 1000000000000}
  max_open_positions: {type: integer, minimum: 1, maximum: 1000}
  max_trades_per_day: {type: integer, minimum: 0, maximum: 100000}
  max_units_per_trade: {type: number, minimum: 0.00000001, maximum: 1000000000000}
  max_trade_amount: {type: number, minimum: 0.01, maximum: 1000000000000}
  enable_volatility_adjustment: {type: boolean}
  volatility_window: {type: integer, minimum: 2, maximum: 1000}
  target_volatility: {type: number, minimum: 0.0001, maximum: 100}
  volatility_mode: {type: string, enum: [stddev, atr]}
  cooldown_bars: {type: integer, minimum: 0, maximum: 100000, description: Bars to wait after an entry or an exit.}
  cooldown_config:
    type: object
    description: Losing streaks that block entries, by timeframe.
    maxProperties: 10
    additionalProperties: {$ref: LossLimits.yaml}
  daily_momentum_limit: {type: number, minimum: 1, maximum: 10000, description: 'Losses in a day, for a timeframe not listed above.'}
  weekly_momentum_limit: {type: number, minimum: 1, maximum: 10000, description: Likewise in a week.}
  max_hold_time_hours: {type: [number, 'null'], minimum: 0.01, maximum: 1000000}
  max_hold_bars: {type: integer, minimum: 1, maximum: 1000000}
  exit_on_loss_after_bars: {type: integer, minimum: 1, maximum: 1000000}
  exit_on_profit_after_bars: {type: integer, minimum: 1, maximum: 1000000}
  profit_threshold_pct: {type: number, minimum: 0, maximum: 1000}
  fee_pct: {type: number, minimum: 0, maximum: 0.5, description: Of each fill's value.}
  slippage_pct: {type: number, minimum: 0, maximum: 0.5}
  timeframe: {type: string, maxLength: 10, description: "Stored; it has no effect, since each rule names its own."}
  network_fees_enabled: {type: [boolean, "null"], description: "Stored; it has no effect, since no chain is used."}
examples:
  - {max_risk_per_trade: 0.01, reward_factor: 2, stop_loss_calculation: dynamic_atr, atr_period: 14, cooldown_bars: 24}
