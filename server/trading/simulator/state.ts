// Everything that a simulation remembers. It is plain JSON, so that a paper run can store it between bars.

import type { Sign } from "../levels.ts";
import type { StateField } from "../strategy/expression.ts";
import type { Side } from "../strategy/form.ts";

export type ExitReason =
  "signal" | "reverse" | "stop" | "trailing_stop" | "target" | "time" | "liquidation" | "risk_limit" | "end";

export interface Exit {
  /** The stamp of the bar that held the fill. */
  timeMs: number;
  price: number;
  quantity: number;
  fee: number;
  /** Net of this fill's fee and its share of the entry's. */
  pnl: number;
  reason: ExitReason;
  label?: string;
}

export interface Entry {
  /** Counts a run's positions from 1. */
  id: number;
  side: Side;
  label?: string;
  /** Counts the run's bars from 0. */
  entryBar: number;
  entryMs: number;
  entryPrice: number;
  entryFee: number;
  quantity: number;
  /** The money that one unit tied up at its entry, for a price of 1 and before leverage. Absent in older states. */
  marginPerPoint?: number;
  exits: Exit[];
}

export interface Position extends Entry {
  sign: Sign;
  openQuantity: number;
  stop: number | null;
  /** Nearest first. `rule` indexes `protection.targets`. */
  targets: { price: number; rule: number }[];
  /** `stop` is null until the best price reaches `activatesAt`. */
  trail: { distance: number; activatesAt: number; stop: number | null } | null;
}

/** A position from entry to flat. */
export interface Trade extends Entry {
  exitBar: number;
  exitMs: number;
  /** Averaged over the exits. */
  exitPrice: number;
  /** Of the last exit. */
  reason: ExitReason;
  fees: number;
  /** Net of fees. */
  pnl: number;
  /** The levels in force at the last exit, and the balance after it. Older stored trades lack them. */
  stop?: number | null;
  target?: number | null;
  balance?: number;
}

/** An entry that was cut down or skipped. */
export interface Adjustment {
  timeMs: number;
  outcome: "reduced" | "skipped";
  cause: "cash" | "limit" | "too_small" | "no_value";
  wantedQuantity: number;
  quantity: number;
}

/** Decided at a close. `rule` indexes the strategy's entries or exits. */
export type Order =
  { kind: "entry" | "exit"; rule: number } | { kind: "close"; positionId: number; reason: ExitReason };

export interface SimulationState {
  /** Bars stepped so far. */
  bars: number;
  /** Starting cash plus closed profit, less fees. */
  balance: number;
  equity: number;
  peakEquity: number;
  maxDrawdown: number;
  positions: Position[];
  pending: Order[];
  /** Fills of each rule with `maxTimes` since the account was flat, by kind and index. */
  ruleFills: Record<string, number>;
  tradedNotional: number;
  barsInMarket: number;
  entries: number;
  trades: number;
  day: number;
  dayStartEquity: number;
  entriesToday: number;
  /** No entry is signalled before this bar, or on this UTC day. */
  blockedUntilBar: number;
  blockedDay: number | null;
  isHalted: boolean;
  /** Why, if it was not the strategy's own limits. */
  haltedBy?: string;
  lossBars: number[];
  /** Wins count up, losses down. */
  streak: number;
  lastEntry: { bar: number; price: number } | null;
  lastExit: { bar: number; price: number; pnl: number } | null;
  /** For a paper run: what its money is in, once it has stepped, and the ids of the splits that it has followed. */
  currency?: string;
  splits?: number[];
  /** Past values of the account fields that the strategy looks back at. */
  history: Partial<Record<StateField, (number | null)[]>>;
}

/** The money that this much of the entry tied up, before leverage. */
export function costOf({ entryPrice, quantity, marginPerPoint = 1 }: Entry, part = quantity): number {
  return part * entryPrice * marginPerPoint;
}

export function initialState(cash: number): SimulationState {
  return {
    bars: 0,
    balance: cash,
    equity: cash,
    peakEquity: cash,
    maxDrawdown: 0,
    positions: [],
    pending: [],
    ruleFills: {},
    tradedNotional: 0,
    barsInMarket: 0,
    entries: 0,
    trades: 0,
    day: 0,
    dayStartEquity: cash,
    entriesToday: 0,
    blockedUntilBar: 0,
    blockedDay: null,
    isHalted: false,
    lossBars: [],
    streak: 0,
    lastEntry: null,
    lastExit: null,
    history: {},
  };
}
