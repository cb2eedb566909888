type: object
additionalProperties: false
description: Fractions are parts of one. The guide gives each default.
properties:
  max_risk_per_trade:
    type: number
    minimum: 0.000001
    maximum: 1
    description: The fraction of the account that an entry would lose at its stop. It sets the size.
  reward_factor:
    type: number
    minimum: 0.01
    maximum: 1000
    description: The target's distance, as a multiple of the stop's.
  stop_loss_calculation:
    type: string
    enum: [dynamic_atr, fixed]
    description: Sets the stop by `atr_volatility_factor`, or with `fixed` by `stop_loss_pct`.
  stop_loss_pct:
    type: number
    minimum: 0.0001
    maximum: 0.99
    description: The distance of a `fixed` stop, as a fraction of the entry price.
  atr_period: {type: integer, minimum: 1, maximum: 1000, description: How many bars the stop's ATR is taken over.}
  atr_volatility_factor:
    type: number
    minimum: 0.01
    maximum: 1000
    description: The stop's distance, as a multiple of the ATR.
  atr_short_weight:
    type: number
    minimum: 0
    maximum: 1
    description: A weight from 0 to 1. It is stored, and has no effect.
  atr_long_weight:
    type: number
    minimum: 0
    maximum: 1
    description: A weight from 0 to 1. It is stored, and has no effect.
  atr_cap_multiplier:
    type: number
    minimum: 0
    maximum: 1000
    description: A multiple of the ATR. It is stored, and has no effect.
  initial_balance:
    type: number
    minimum: 1
    maximum: 1000000000000
    description: The starting cash, in USD, or in the quote currency if that has no dollar rate.
  min_balance_threshold:
    type: number
    minimum: 0
    maximum: 1
    description: No entry is made while equity is below this fraction of the starting balance.
  min_trade_amount:
    type: number
    minimum: 0
    maximum: 1000000000000
    description: An entry worth less is skipped. In the currency of `initial_balance`.
  max_open_positions:
    type: integer
    minimum: 1
    maximum: 1000
    description: How many positions may be open at one time.
  max_trades_per_day:
    type: integer
    minimum: 0
    maximum: 100000
    description: How many entries may be made in a UTC day.
  max_units_per_trade:
    type: number
    minimum: 0.00000001
    maximum: 1000000000000
    description: A larger entry is cut down to this many units of the asset.
  max_trade_amount:
    type: number
    minimum: 0.01
    maximum: 1000000000000
    description: An entry worth more is cut down to this. In the currency of `initial_balance`.
  enable_volatility_adjustment:
    type: boolean
    description: Scales the risk by `target_volatility` ÷ volatility, up to twice.
  volatility_window: {type: integer, minimum: 2, maximum: 1000, description: How many bars volatility is measured over.}
  target_volatility:
    type: number
    minimum: 0.0001
    maximum: 100
    description: The volatility over that window at which risk is not scaled, as a fraction of the price.
  volatility_mode:
    type: string
    enum: [stddev, atr]
    description: Measures a bar's volatility as the deviation of returns, or as ATR ÷ close.
  cooldown_bars: {type: integer, minimum: 0, maximum: 100000, description: Bars to wait after an entry or an exit.}
  cooldown_config:
    type: object
    description: Losing streaks that block entries, by timeframe.
    maxProperties: 10
    additionalProperties: {$ref: LossLimits.yaml}
  daily_momentum_limit:
    type: number
    minimum: 1
    maximum: 10000
    description: How many losses in a day block entries for a day, on a timeframe not in `cooldown_config`.
  weekly_momentum_limit:
    type: number
    minimum: 1
    maximum: 10000
    description: How many losses in a week block entries for a week, on a timeframe not in `cooldown_config`.
  max_hold_time_hours:
    type: [number, 'null']
    minimum: 0.01
    maximum: 1000000
    description: Hours after which a position closes. Null for no limit.
  max_hold_bars: {type: integer, minimum: 1, maximum: 1000000, description: Bars after which any position closes.}
  exit_on_loss_after_bars:
    type: integer
    minimum: 1
    maximum: 1000000
    description: Bars after which a losing position closes.
  exit_on_profit_after_bars:
    type: integer
    minimum: 1
    maximum: 1000000
    description: Bars after which a position closes if it is up by `profit_threshold_pct`.
  profit_threshold_pct:
    type: number
    minimum: 0
    maximum: 1000
    description: The gain that `exit_on_profit_after_bars` needs, as a fraction of the entry price.
  fee_pct:
    type: number
    minimum: 0
    maximum: 0.5
    description: The fee, as a fraction of each fill's value. 0.001 is 0.1%.
  slippage_pct:
    type: number
    minimum: 0
    maximum: 0.5
    description: How far a fill moves against the trade, as a fraction of the price. A target has none.
  timeframe: {type: string, maxLength: 10, description: "Stored; it has no effect, since each rule names its own."}
  network_fees_enabled: {type: [boolean, "null"], description: "Stored; it has no effect, since no chain is used."}
