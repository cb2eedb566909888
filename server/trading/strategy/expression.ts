import type { Timeframe } from "../bars.ts";
import type { IndicatorInput, Parameters } from "../indicators/definition.ts";

/**
 * One number for each bar. A condition is 1 or 0; any value but 0 and NaN counts as true.
 * A number is a constant, `null` is NaN, and a string names a bar field or an entry of `series`.
 */
export type Expression = number | null | string | Operation;

export const BAR_FIELDS = ["open", "high", "low", "close", "volume", "time", "hl2", "hlc3", "ohlc4"] as const;
export type BarField = (typeof BAR_FIELDS)[number];

// biome-ignore format: a table of names
export const UNARY_OPS = [
  "not", "neg", "abs", "sign", "sqrt", "log", "log10", "log2", "log1p", "exp", "floor", "ceil", "trunc", "round",
  "sin", "cos", "tan", "atan", "tanh", "is_nan", "is_finite",
] as const;
// biome-ignore format: a table of names
export const BINARY_OPS = [
  "add", "sub", "mul", "div", "mod", "pow", "min", "max", "gt", "gte", "lt", "lte", "eq", "neq", "xor", "coalesce",
] as const;
export type UnaryOp = (typeof UNARY_OPS)[number];
export type BinaryOp = (typeof BINARY_OPS)[number];

export const SORTED_STATISTICS = ["median", "quantile", "rank"] as const;
export const STATISTICS = ["sum", "mean", "count", "min", "max", "std", "var", ...SORTED_STATISTICS] as const;
export const CALENDAR_FIELDS = ["year", "month", "day", "weekday", "hour", "minute", "bar_index"] as const;
export const PIVOT_OUTPUTS = ["price", "confirmed", "bars_since", "bars_between", "bar_index"] as const;

// biome-ignore format: a table of names
export const STATE_FIELDS = [
  "position_count", "position_quantity", "position_average_price", "unrealized_pnl", "realized_pnl",
  "position_realized_pnl", "bars_since_entry", "bars_since_exit", "balance", "equity", "gross_exposure", "used_margin",
  "available", "margin_use", "drawdown", "max_drawdown", "trades_total", "entries_today", "win_streak", "loss_streak",
  "last_trade_pnl", "last_entry_price", "last_exit_price",
] as const;
export type StateField = (typeof STATE_FIELDS)[number];

/** As pandas: NaN and infinities are left out, and fewer than `minPeriods` values give NaN. */
export interface Rolling {
  op: "rolling";
  statistic: (typeof STATISTICS)[number];
  of: Expression;
  /** Absent: every bar so far. */
  window?: number;
  /** Default: the window, or 1 without one. */
  minPeriods?: number;
  /** For `std` and `var`. Default 1. */
  ddof?: number;
  quantile?: number;
}

/** As pandas `ewm`, with its defaults. */
export interface Ewm {
  op: "ewm";
  statistic?: "mean" | "std" | "var";
  of: Expression;
  alpha: number;
  adjust?: boolean;
  ignoreNa?: boolean;
  minPeriods?: number;
}

/** True from a `set` until a `reset`, or for `ttlBars` after the latest `set`, that bar included. */
export interface Latch {
  op: "latch";
  set: Expression;
  reset?: Expression;
  ttlBars?: number;
  /** When both hold on one bar. Default `reset`. */
  priority?: "set" | "reset";
  /** Still true on the bar of the reset that ends it. */
  includesReset?: boolean;
}

/** True where the last step holds, each step `minBars` (default 1) to `maxBars` after the one before. */
export interface Sequence {
  op: "sequence";
  steps: { when: Expression; minBars?: number; maxBars?: number }[];
}

/** A high above (or low below) `left` bars before and `right` after. It is known only `right` bars later. */
export interface Pivot {
  op: "pivot";
  kind: "high" | "low";
  left: number;
  right: number;
  /** 0, the default, is the latest pivot; 1 the one before. */
  back?: number;
  /** Default `price`. */
  output?: (typeof PIVOT_OUTPUTS)[number];
}

/** Tests each bar's opening time. Every part that is given must hold. */
export interface TimeWindow {
  op: "time_window";
  /** IANA name. Default UTC. */
  timezone?: string;
  /** 1 is Monday. */
  weekdays?: number[];
  /** Epoch milliseconds, the end excluded. */
  fromMs?: number;
  toMs?: number;
  /** Minutes after midnight, the end excluded. A start after the end spans midnight. */
  minutes?: { from: number; to: number };
  /** The bar that holds this minute of the day. */
  atMinute?: number;
}

/** True on the first bar that closes after each scheduled time. */
export interface Schedule {
  op: "schedule";
  cadence: "daily" | "weekly" | "monthly";
  /** Every nth period, counted from the first time due in the run. */
  interval?: number;
  /** Default: Monday, or the weekday on which the run starts if `fromStart`. */
  weekday?: number;
  /** Likewise. A day that the month lacks means its last. */
  dayOfMonth?: number;
  atMinute?: number;
  fromStart?: boolean;
  timezone?: string;
}

export interface IndicatorCall {
  op: "indicator";
  name: string;
  params?: Parameters;
  /** Default: the first. */
  output?: string;
  /** Replaces bar columns: `{close: "hl2"}`. */
  inputs?: Partial<Record<IndicatorInput, Expression>>;
}

/** One value of a scan, for each bar. `of` names other cells by their places in the list. */
export type Cell =
  | { op: "constant"; value: number | null }
  | { op: "input"; index: number }
  /** That cell's value `bars` ago, or `first` before the first bar; all that name one cell must agree on `first`. Only this kind may name itself or a later cell. */
  | { op: "past"; of: [number]; bars: number; first: number | null }
  | { op: UnaryOp | BinaryOp | "all" | "any" | "if"; of: number[] };

/** Works out its cells in order on each bar in turn, so that a value can depend on its own past. Gives the cell `result`. */
export interface Scan {
  op: "scan";
  inputs: Expression[];
  cells: Cell[];
  result: number;
}

export type Operation =
  | { op: UnaryOp; of: Expression }
  | { op: BinaryOp; left: Expression; right: Expression }
  | { op: "all" | "any"; items: Expression[] }
  | { op: "if"; when: Expression; yes: Expression; no: Expression }
  /** Beyond `right` now, and not on the bar before. `strict` also refuses a touch on the bar before. */
  | { op: "cross_above" | "cross_below"; left: Expression; right: Expression; strict?: boolean }
  | { op: "shift"; of: Expression; bars: number }
  /** As pandas: NaN stays NaN and is left out of the total. */
  | { op: "cumulative"; statistic: "sum" | "product" | "min" | "max"; of: Expression }
  /** `of` as it was when `when` last held, for at most `maxBars` more bars. */
  | { op: "capture"; of: Expression; when: Expression; maxBars?: number }
  /** Bars since `of` last held, and bars in a row on which it has held. */
  | { op: "bars_since" | "streak"; of: Expression }
  | { op: "pattern"; name: string }
  | { op: "calendar"; field: (typeof CALENDAR_FIELDS)[number]; timezone?: string }
  /** `of`, worked out on another series; each bar sees the latest of its bars that has closed. */
  | { op: "on"; symbol?: string; timeframe?: Timeframe; of: Expression }
  /** The account at this bar's close. */
  | { op: "state"; field: StateField }
  | Rolling
  | Ewm
  | Latch
  | Sequence
  | Pivot
  | TimeWindow
  | Schedule
  | Scan
  | IndicatorCall;
