import type { BinaryOp, UnaryOp } from "../expression.ts";

/**
 * Fills `out` for bars [from, to). Ranges come in order, so one implementation serves a whole series at once and,
 * for expressions that read the account, one bar at a time.
 */
export type Fill = (from: number, to: number) => void;

export function eachBar(out: Float64Array, valueAt: (index: number) => number): Fill {
  return (from, to) => {
    for (let i = from; i < to; i++) out[i] = valueAt(i);
  };
}

/** Halves go to the even neighbour, as in numpy. */
function roundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

export function unary(op: UnaryOp, a: Float64Array, out: Float64Array): Fill {
  if (op === "not") return eachBar(out, (i) => Number(!a[i]));
  if (op === "neg") return eachBar(out, (i) => -a[i]);
  if (op === "is_nan") return eachBar(out, (i) => Number(Number.isNaN(a[i])));
  if (op === "is_finite") return eachBar(out, (i) => Number(Number.isFinite(a[i])));
  const apply = op === "round" ? roundToEven : Math[op];
  return eachBar(out, (i) => apply(a[i]));
}

type Loop = (a: Float64Array, b: Float64Array, out: Float64Array, from: number, to: number) => void;

function loopOver(apply: (left: number, right: number) => number): Loop {
  return (a, b, out, from, to) => {
    for (let i = from; i < to; i++) out[i] = apply(a[i], b[i]);
  };
}

/** The common operators have a loop each: a shared loop would make a call for every bar. */
export const binaryLoops: Record<BinaryOp | "all" | "any", Loop> = {
  add(a, b, out, from, to): void {
    for (let i = from; i < to; i++) out[i] = a[i] + b[i];
  },
  sub(a, b, out, from, to): void {
    for (let i = from; i < to; i++) out[i] = a[i] - b[i];
  },
  mul(a, b, out, from, to): void {
    for (let i = from; i < to; i++) out[i] = a[i] * b[i];
  },
  div(a, b, out, from, to): void {
    for (let i = from; i < to; i++) out[i] = a[i] / b[i];
  },
  gt(a, b, out, from, to): void {
    for (let i = from; i < to; i++) out[i] = Number(a[i] > b[i]);
  },
  gte(a, b, out, from, to): void {
    for (let i = from; i < to; i++) out[i] = Number(a[i] >= b[i]);
  },
  all(a, b, out, from, to): void {
    for (let i = from; i < to; i++) out[i] = a[i] && b[i] ? 1 : 0;
  },
  any(a, b, out, from, to): void {
    for (let i = from; i < to; i++) out[i] = a[i] || b[i] ? 1 : 0;
  },
  lt: (a, b, out, from, to) => binaryLoops.gt(b, a, out, from, to),
  lte: (a, b, out, from, to) => binaryLoops.gte(b, a, out, from, to),
  eq: loopOver((a, b) => Number(a === b)),
  neq: loopOver((a, b) => Number(a !== b)),
  xor: loopOver((a, b) => Number(!a !== !b)),
  // The remainder takes the divisor's sign, as in Python.
  mod: loopOver((a, b) => (a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b)),
  pow: loopOver((a, b) => (a === 1 ? 1 : a ** b)),
  min: loopOver(Math.min),
  max: loopOver(Math.max),
  coalesce: loopOver((a, b) => (Number.isNaN(a) ? b : a)),
};

function markCrosses(
  a: Float64Array,
  b: Float64Array,
  strict: boolean,
  out: Float64Array,
  from: number,
  to: number,
): void {
  for (let i = Math.max(1, from); i < to; i++) {
    while (i < to && !(a[i] > b[i])) i++;
    if (i < to && (strict ? a[i - 1] < b[i - 1] : a[i - 1] <= b[i - 1])) out[i] = 1;
    while (i < to && a[i] > b[i]) i++;
  }
}

/** `out` starts as zeros, so only the crosses are written. */
export function crossAbove(a: Float64Array, b: Float64Array, strict: boolean, out: Float64Array): Fill {
  return (from, to) => markCrosses(a, b, strict, out, from, to);
}
