// The language's words, with the engine's word for each where they differ.
import type { BarField, Pivot, StateField } from "../../strategy/expression.ts";

export const PROTOCOL = "traseq.signal-graph";
export const PROTOCOL_VERSION = 2;
export const MAX_NODES = 1_000;
/** Over all nodes. It bounds the time that a check takes. */
export const MAX_OPERANDS = 5_000;

// biome-ignore format: a table of names
export const MARKET_FIELDS = {
  open: "open", high: "high", low: "low", close: "close", hl2: "hl2", hlc3: "hlc3", ohlc4: "ohlc4",
  typical: "hlc3", median: "hl2", volume: "volume",
} as const satisfies Record<string, BarField>;

export const STATE_FIELDS = {
  position_exists: "position_count",
  position_unrealized_pnl: "unrealized_pnl",
  position_realized_pnl: "position_realized_pnl",
  position_bars_since_entry: "bars_since_entry",
  position_bars_since_exit: "bars_since_exit",
  account_balance: "balance",
  account_equity: "equity",
  account_gross_exposure: "gross_exposure",
  account_used_margin: "used_margin",
  account_available_collateral: "available",
  account_margin_utilization: "margin_use",
  account_drawdown: "drawdown",
  account_max_drawdown: "max_drawdown",
  trades_count_total: "trades_total",
  trades_count_today: "entries_today",
  wins_streak: "win_streak",
  losses_streak: "loss_streak",
  last_trade_pnl: "last_trade_pnl",
  last_entry_price: "last_entry_price",
  last_exit_price: "last_exit_price",
} as const satisfies Record<string, StateField>;

export const PIVOT_METRICS = {
  bars_since_last_pivot: "bars_since",
  bars_between_last_two_pivots: "bars_between",
  last_pivot_index: "bar_index",
} as const satisfies Record<string, Pivot["output"]>;

/** The vendor's guide gives these no `output`. Any other indicator that has several must name one. */
export const DEFAULT_OUTPUTS: Readonly<Record<string, string | undefined>> = { price_channel: "upper" };

const UNARY_MATH_OPS = ["abs", "log", "sqrt"] as const;
export const MATH_OPS = ["add", "sub", "mul", "div", "min", "max", "pow", ...UNARY_MATH_OPS] as const;
export const COMPARE_OPS = ["gt", "lt", "gte", "lte", "eq", "neq"] as const;
export const CROSS_OPS = ["cross_up", "cross_down"] as const;
export const ROLLING_OPS = ["max", "min", "sum", "avg"] as const;
export const WINDOW_MODES = ["any", "none", "all", "streak", "count_gt", "count_lt", "count_eq"] as const;
export const WEEKDAYS: readonly string[] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
export const POSITION_STYLES = ["single", "pyramid", "accumulate"] as const;

export function isUnary(op: string): op is (typeof UNARY_MATH_OPS)[number] {
  return UNARY_MATH_OPS.some((unary) => unary === op);
}
