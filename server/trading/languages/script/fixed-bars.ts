// Bars at fixed positions, such as close[0]. Scripts use them to seed a loop. Such a value is known only from that bar
// on, so it may be used only there or later.
import type { Expression, Operation } from "../../strategy/expression.ts";
import { highestMark } from "./lower.ts";
import { refuseLookAhead } from "./syntax.ts";
import { BAR_INDEX, type Series, series } from "./values.ts";

const marks = new WeakMap<Operation, number>();

/** The latest fixed bar that the expression reads, or -1. */
export const knownFrom: (expression: Expression) => number = highestMark((node) => marks.get(node));

export function fixedAt({ expression: of, dtype }: Series, bar: number): Series {
  const held: Operation = { op: "capture", of, when: { op: "eq", left: BAR_INDEX, right: bar } };
  marks.set(held, Math.max(bar, knownFrom(of)));
  return series(held, dtype);
}

/** Declares that the expression uses fixed bars only from `bar` on. */
export function usedFrom(bar: number, expression: Expression): Expression {
  if (typeof expression === "object" && expression !== null && knownFrom(expression) <= bar) marks.set(expression, -1);
  return expression;
}

export function checkKnownFrom(bar: number, expression: Expression): void {
  const known = knownFrom(expression);
  if (known > bar) refuseLookAhead(`using bar ${known} on earlier bars`, "Use the whole series, or shift(n).");
}
