// From a script's signals and the terms of its run to the intermediate form.
import type { Expression } from "../../strategy/expression.ts";
import type { Distance, EntryRule, ExitRule, Protection, Side, Strategy } from "../../strategy/form.ts";
import type { Scalar } from "./syntax.ts";

/** Adds to or trims a position each time the close moves `step` with the trade or against it. */
export interface Scaling {
  action: "add" | "reduce";
  when: "winning" | "losing";
  step: number;
  /** Of equity when adding, of the position when reducing. */
  size: number;
  maxTimes: number;
}

/** Fractions are parts of one. Stops and targets are fractions of margin, so leverage brings them nearer. */
export interface Terms {
  params?: Record<string, Scalar>;
  direction?: Side | "both";
  cash?: number;
  leverage?: number;
  commission?: number;
  slippage?: number;
  /** The share of equity that an entry puts up. */
  entry?: number;
  stop?: number;
  target?: number;
  /** It takes the target's place. */
  trailing?: number;
  trailingActivation?: number;
  fillAt?: "next_open" | "close";
  scaling?: Scaling[];
}

export type Signals = Record<Side, { open: Expression; close: Expression }>;

function protectionOf({ stop, target, trailing, trailingActivation, leverage = 1 }: Terms): Protection | undefined {
  if (!stop && !target && !trailing) return undefined;
  const distance = (fraction: number): Distance => ({ kind: "fraction", value: fraction / leverage });
  return {
    stop: stop ? distance(stop) : undefined,
    targets: target && !trailing ? [{ distance: distance(target) }] : undefined,
    trailing: trailing
      ? { distance: distance(trailing), activation: trailingActivation ? distance(trailingActivation) : undefined }
      : undefined,
  };
}

/** Measured from the latest entry; for a reduction, from the latest fill of either kind. */
function scalingIsDue({ action, when, step }: Scaling, side: Side, leverage: number): Expression {
  const entered: Expression = { op: "state", field: "last_entry_price" };
  const isExitNewer: Expression = {
    op: "lt",
    left: { op: "state", field: "bars_since_exit" },
    right: { op: "state", field: "bars_since_entry" },
  };
  const anchor: Expression =
    action === "add"
      ? entered
      : { op: "if", when: isExitNewer, yes: { op: "state", field: "last_exit_price" }, no: entered };
  const isUp = (side === "long") === (when === "winning");
  const level: Expression = { op: "mul", left: anchor, right: 1 + (isUp ? step : -step) / leverage };
  const isHeld: Expression = {
    op: side === "long" ? "gt" : "lt",
    left: { op: "state", field: "position_quantity" },
    right: 0,
  };
  return { op: "all", items: [isHeld, { op: isUp ? "gte" : "lte", left: "close", right: level }] };
}

export function strategyOf(signals: Signals, series: Strategy["series"], terms: Terms): Strategy {
  const { direction = "long", leverage = 1, scaling = [], slippage } = terms;
  const sides: Side[] = direction === "both" ? ["long", "short"] : [direction];
  const adds = scaling.reduce((total, rule) => total + (rule.action === "add" ? rule.maxTimes : 0), 0);
  const entries = sides.map(
    (side): EntryRule => ({
      side,
      when: signals[side].open,
      size: { kind: "equity", value: terms.entry ?? 1 },
      maxTimes: adds > 0 ? 1 : undefined,
    }),
  );
  const exits = sides.map((side): ExitRule => ({ side, when: signals[side].close }));
  for (const side of sides) {
    for (const rule of scaling) {
      const shared = { side, when: scalingIsDue(rule, side, leverage), label: rule.action, maxTimes: rule.maxTimes };
      if (rule.action === "add") entries.push({ ...shared, size: { kind: "equity", value: rule.size } });
      else exits.push({ ...shared, size: { kind: "fraction", value: rule.size } });
    }
  }
  return {
    series,
    entries,
    exits,
    protection: protectionOf(terms),
    limits: adds > 0 ? { maxOpenPositions: 1 + adds } : undefined,
    account: { cash: terms.cash, leverage },
    execution: {
      fillAt: terms.fillAt,
      opposite: "reverse",
      fees: terms.commission ?? 0,
      slippage: slippage ? { kind: "fraction", value: slippage } : undefined,
    },
  };
}
