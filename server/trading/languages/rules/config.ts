// `execution_config`, in the language's own spelling. The contract in spec/signals/ holds each range.

export interface LossLimits {
  short_loss_limit: number;
  short_window_bars: number;
  long_loss_limit: number;
  long_window_bars: number;
  max_hold_time_hours?: number | null;
}

function lossLimits(short_window_bars: number, long_window_bars: number): LossLimits {
  return { short_loss_limit: 4, short_window_bars, long_loss_limit: 6, long_window_bars };
}

export const defaultsBySection = {
  risk_management: {
    max_risk_per_trade: 0.01,
    reward_factor: 2,
    stop_loss_calculation: "dynamic_atr" as "dynamic_atr" | "fixed",
    stop_loss_pct: 0.02,
    atr_period: 14,
    atr_volatility_factor: 2,
    atr_short_weight: 0.95,
    atr_long_weight: 0.05,
    atr_cap_multiplier: 2.1,
  },
  position_limits: {
    initial_balance: 10_000,
    min_balance_threshold: 0.1,
    min_trade_amount: 25,
    max_open_positions: 10,
    max_trades_per_day: 50,
    max_units_per_trade: 1e6,
    max_trade_amount: 1e7,
  },
  volatility_settings: {
    enable_volatility_adjustment: false,
    volatility_window: 24,
    target_volatility: 0.1,
    volatility_mode: "stddev" as "stddev" | "atr",
  },
  trading_rules: {
    cooldown_bars: 24,
    cooldown_config: {
      "5m": lossLimits(180, 480),
      "15m": lossLimits(120, 320),
      "1h": lossLimits(48, 144),
      "1d": lossLimits(20, 60),
    } as Record<string, LossLimits>,
    daily_momentum_limit: 3,
    weekly_momentum_limit: 3,
    max_hold_time_hours: null as number | null,
  },
  time_based_exits: {
    max_hold_bars: 1000,
    exit_on_loss_after_bars: 1000,
    exit_on_profit_after_bars: 1000,
    profit_threshold_pct: 0.05,
  },
};

/** Paper trading has no costs unless the strategy sets them. */
export const backtestCosts = { slippage_pct: 0.004, fee_pct: 0.0085 };

const { risk_management, position_limits, volatility_settings, trading_rules, time_based_exits } = defaultsBySection;
export const defaultConfig = {
  ...risk_management,
  ...position_limits,
  ...volatility_settings,
  ...trading_rules,
  ...time_based_exits,
};

export type ExecutionConfig = typeof defaultConfig &
  Partial<typeof backtestCosts> & { network_fees_enabled?: boolean | null };
