// The intermediate form: what every strategy language compiles to. Plain JSON; see docs/engine.md.
// Every fraction is a part of one: 0.05 is 5%.
import type { Timeframe } from "../bars.ts";
import type { Expression } from "./expression.ts";

export type Side = "long" | "short";

export interface Strategy {
  name?: string;
  /** Expressions that others refer to by name. */
  series?: Record<string, Expression>;
  /** On each bar, the first that holds and is allowed places an order. */
  entries: EntryRule[];
  /** On each bar, the first that holds and has a position to close places an order. */
  exits?: ExitRule[];
  protection?: Protection;
  limits?: Limits;
  account?: AccountTerms;
  execution?: Execution;
  /** Bars loaded before the start, for indicators only. Default: three times the longest look-back. */
  warmupBars?: number;
}

interface Rule {
  when: Expression;
  /** Copied to the fills that the rule causes. */
  label?: string;
  /** How often the rule may fill before the account is flat again. */
  maxTimes?: number;
}

export interface EntryRule extends Rule {
  side: Side;
  size: Size;
}

export const SIZE_KINDS = ["quantity", "cash", "equity", "balance", "risk"] as const;

export interface Size {
  /**
   * `quantity`: units. `cash`: margin to put up. `equity`, `balance`: that fraction as margin.
   * `risk`: the fraction of equity that the stop would lose.
   */
  kind: (typeof SIZE_KINDS)[number];
  /** Read on the signal's bar. */
  value: Expression;
}

export interface ExitRule extends Rule {
  /** Default: whichever is open. */
  side?: Side;
  /** A fraction of all that is held, or units. Default: everything. */
  size?: { kind: "fraction" | "quantity"; value: number };
}

/** A fraction of the fill price, or an amount of price. Read on the last bar closed before the fill. */
export interface Distance {
  kind: "fraction" | "price";
  value: Expression;
}

export interface Target {
  /** `risk` is a multiple of the stop's distance. */
  distance: Distance | { kind: "risk"; value: Expression };
  /** Default 1. */
  closeFraction?: number;
  /** What `closeFraction` is a fraction of. Default `initial`. */
  basis?: "initial" | "remaining";
  moveStopToEntry?: boolean;
}

/** Closes a position that has been held this long, if its return at the close is within the bounds. */
export interface TimeExit {
  afterBars: number;
  returnAtLeast?: number;
  returnBelow?: number;
}

/** Set for each position when it opens. */
export interface Protection {
  stop?: Distance;
  targets?: Target[];
  /** Follows the best price, once that is `activation` beyond the entry. */
  trailing?: { distance: Distance; activation?: Distance };
  timeExits?: TimeExit[];
}

export interface Limits {
  /** Default 1. Each entry is a position of its own. */
  maxOpenPositions?: number;
  /** By UTC day. */
  maxEntriesPerDay?: number;
  /** Bars without an entry after a position opens or closes. */
  cooldownBars?: number;
  /** That many losses within the window block entries for the window's length. */
  lossBlocks?: { losses: number; windowBars: number }[];
  /** No entries while equity is below this fraction of the starting cash. */
  minEquityFraction?: number;
  /** Smaller entries are skipped. */
  minNotional?: number;
  /** Larger entries are cut down, as by the four that follow. */
  maxNotional?: number;
  maxQuantity?: number;
  /** The cost of all open positions. */
  maxOpenCost?: number;
  /** The value of all open positions, as a multiple of equity. */
  maxExposure?: number;
  /** Margin in use, as a fraction of equity. */
  maxMarginUse?: number;
  /** A fall of this fraction from peak equity closes everything and ends trading. */
  maxDrawdown?: number;
  /** A loss of this fraction within a UTC day closes everything and blocks entries for the rest of it. */
  maxDailyLoss?: number;
}

export interface AccountTerms {
  /** Default 10,000. */
  cash?: number;
  /** Default 1. */
  leverage?: number;
}

export type OrderRole = "maker" | "taker";

/** Rates that apply once this much has been traded. */
export interface FeeTier {
  fromNotional: number;
  maker: number;
  taker: number;
}

export const AMBIGUITY_RULES = ["pessimistic", "bar_direction", "distance"] as const;
export type AmbiguityRule = (typeof AMBIGUITY_RULES)[number];

export interface Execution {
  /** Default `next_open`. */
  fillAt?: "next_open" | "close";
  /** An entry against the open side is ignored (the default), or closes that side first. */
  opposite?: "ignore" | "reverse";
  /** An entry that cash cannot cover is cut down (the default), skipped, or ends all entries. */
  shortfall?: "reduce" | "skip" | "halt";
  /** Quantities are rounded down to a multiple of this: 1 for whole shares. */
  quantityStep?: number;
  /** Which positions a partial exit takes from. Default `fifo`. */
  lotMatching?: "fifo" | "lifo" | "pro_rata";
  /** One rate for every fill, or tiers. */
  fees?: number | FeeTier[];
  /** Default `taker`. `protection` covers stops and targets. */
  roles?: { entry?: OrderRole; exit?: OrderRole; protection?: OrderRole };
  /** Against the trader on every fill but a target's, which is a limit order. */
  slippage?: Distance;
  slipTargets?: boolean;
  /** Which goes first when one bar holds both stop and target. Default `pessimistic`. */
  ambiguity?: AmbiguityRule;
  /** Look at these finer bars first, and use `ambiguity` only when they do not tell. */
  ambiguityTimeframe?: Timeframe;
}

export const DEFAULT_CASH = 10_000;

export const FORM_LIMITS = {
  /** Distinct sub-expressions. */
  nodes: 5_000,
  /** Through names too. */
  depth: 500,
  rules: 100,
  targets: 20,
  openPositions: 10_000,
  windowBars: 100_000,
  /** Median, quantile and rank keep their window sorted. */
  sortedWindowBars: 5_000,
  /** Of one scan: its cells, and the past values that it keeps over all of them. */
  scanCells: 5_000,
  scanHistory: 200_000,
  /** Other symbols and timeframes. */
  otherSeries: 16,
  leverage: 1_000,
} as const;
