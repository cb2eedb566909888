// A signal graph once its shape has been checked. Percents are whole numbers: 2 is 2%.
import type { Timeframe } from "../../bars.ts";
import type { Parameters } from "../../indicators/definition.ts";
import type { Side } from "../../strategy/form.ts";
import type { COMPARE_OPS, MARKET_FIELDS, MATH_OPS, PIVOT_METRICS, STATE_FIELDS, WINDOW_MODES } from "./vocabulary.ts";

export type Ref = { ref: string };
export type Operand = Ref | { const: number };
export type Instrument = { symbol: string };
export type TimeOfDay = { hour: number; minute: number };
export type MarketField = keyof typeof MARKET_FIELDS;

/** Which series a node reads, and how many of its bars back. */
export interface Placement {
  offset?: number;
  timeframe?: Timeframe;
  instrument?: Instrument;
}

export interface Schedule {
  cadence: "daily" | "weekly" | "monthly";
  interval?: number;
  weekday?: number;
  dayOfMonth?: number;
  anchorMode?: "backtest_start";
}

export interface Pivot extends Placement {
  pivotKind: "high" | "low";
  left: number;
  right: number;
  select?: "last" | "prev";
  n?: number;
}

export interface TimeWindow extends Partial<Schedule> {
  timezone?: string;
  weekdays?: string[];
  dates?: { start: string; end: string };
  between?: { start: TimeOfDay; end: TimeOfDay; inclusive?: boolean };
  at?: TimeOfDay;
}

interface NodeFields {
  const: { value: number };
  market: Placement & { field: MarketField };
  indicator: Placement & { indicator: string; args?: Parameters; output?: string };
  state: Placement & { field: keyof typeof STATE_FIELDS };
  rolling: { op: "max" | "min" | "sum" | "avg"; period: number; source: Operand; offset?: number };
  math: { op: (typeof MATH_OPS)[number]; args: Operand[] };
  capture: { value: Operand; when: Ref; lookback?: number; offset?: number };
  pivot: Pivot;
  pivot_meta: Pivot & { metric: keyof typeof PIVOT_METRICS };
  compare: { op: (typeof COMPARE_OPS)[number]; left: Operand; right: Operand };
  cross: { op: "cross_up" | "cross_down"; left: Ref; right: Operand };
  between: { value: Operand; lower: Operand; upper: Operand; inclusiveLower?: boolean; inclusiveUpper?: boolean };
  near: { left: Operand; right: Operand; tolerance: { mode: "absolute" | "percent"; value: number } };
  all: { items: Ref[] };
  any: { items: Ref[] };
  not: { item: Ref };
  pattern: { name: string };
  time_window: TimeWindow;
  sequence: { steps: { expr: Ref; minBars?: number; maxBars?: number }[] };
  rolling_window: { expr: Ref; window: number; mode: (typeof WINDOW_MODES)[number]; value?: number };
  state_machine: { set: Ref; reset?: Ref; ttlBars?: number; conflictPolicy?: "set_priority" | "reset_priority" };
  event: { name: "pivot_confirmed"; args: Pivot };
}

export type NodeKind = keyof NodeFields;
export type GraphNode<Kind extends NodeKind = NodeKind> = { [Each in Kind]: { kind: Each } & NodeFields[Each] }[Kind];

export interface Risk {
  stopLoss?: { value: number };
  takeProfits?: {
    triggerPercent: number;
    closePercent: number;
    closeBasis?: "initial" | "remaining";
    moveStopToBreakeven?: boolean;
  }[];
  trailingStop?: { distancePercent: number; activateAfterPercent?: number };
}

export interface Rules {
  defaults?: Omit<Placement, "offset"> & { timezone?: string; warmupBars?: number; maxConcurrentPositions?: number };
  entry: {
    trigger: Ref;
    setup?: Ref;
    filters?: Ref[];
    instrument?: Instrument;
    action: {
      side: Side;
      sizing: { mode: "fixed" | "fixed_cash" | "percent_equity" | "percent_balance"; value: number };
    };
  };
  exits?: { when: Ref; reason?: string; action: { mode: "fixed" | "percent_position"; value: number } }[];
  risk?: Risk;
  /** Only in a syntax tree. */
  warmupPeriod?: number;
}

export interface Settings {
  positionStyle?: "single" | "pyramid" | "accumulate";
  warmupPeriod?: number;
  maxConcurrentPositions?: number;
  accumulation?: {
    triggerMode: "scheduled" | "signal" | "scheduled_and_signal";
    schedule?: Schedule;
    maxAdds?: number;
    budgetCap?: number;
    targetAllocationPct?: number;
    stopWhenNoCash?: boolean;
    exitLotMatching?: "fifo" | "lifo" | "weighted_average";
  };
}

/** What an author sends. Nothing about it is trusted. */
export interface Submission {
  signalGraph?: unknown;
  strategyAst?: unknown;
  settings?: unknown;
}
