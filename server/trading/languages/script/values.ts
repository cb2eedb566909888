// What a script's expressions stand for while it is compiled. Only series reach the engine.
import { closest, distance } from "fastest-levenshtein";
import type { Expression } from "../../strategy/expression.ts";
import { FORM_LIMITS } from "../../strategy/form.ts";
import { type Refusal, refuse, refuseLookAhead, SCRIPT_LIMITS, type Scalar } from "./syntax.ts";

/** Mutable, as in pandas: `s[mask] = 1` is seen through every name for `s`. */
export interface Series {
  kind: "series";
  expression: Expression;
  /** `gappy` is pandas' object dtype: booleans with missing values, as `shift` makes. */
  dtype: "number" | "bool" | "gappy" | "time";
}

export interface Frame {
  kind: "frame";
  columns: Map<string, Series>;
}

export interface Callable {
  kind: "function";
  /** With `isPerBar`, series arguments stand for one bar's value, so `and`, `or` and `if` may test them. */
  call(positional: Value[], keywords: [string, Value][], isPerBar?: boolean): Value;
}

/** A module, a window or anything else that only has members. */
export interface Namespace {
  kind: "namespace";
  name: string;
  member(name: string): Value;
}

export interface Dict {
  kind: "dict";
  entries: Map<Scalar, Value>;
  /** Told of each key that is read, with the value that was used. */
  onRead?(key: Scalar, value: Value): void;
}

export type Value =
  | Scalar
  | Series
  | Frame
  | Callable
  | Namespace
  | Dict
  | { kind: "list"; items: Value[] }
  /** `x.loc` or `x.iloc`. */
  | { kind: "locator"; of: Series | Frame }
  /** `len(df)`, and the `:` of a subscript. */
  | { kind: "length" | "everything" }
  /** `range(len(df))` or `zip` of series: something with one `item` for each bar. */
  | { kind: "bars"; item: Value }
  /** The loop variable over `range(len(df))`, less `back`. */
  | { kind: "position"; back: number }
  /** Good only for a chart. Using it for a signal throws `refusal`. */
  | { kind: "chart"; refusal: Refusal };

export type Argument = Value | undefined;
type Composite = Exclude<Value, Scalar>;

export function isScalar(value: Argument): value is Scalar {
  return value === null || (value !== undefined && typeof value !== "object");
}

export function is<Kind extends Composite["kind"]>(value: Argument, kind: Kind): value is Composite & { kind: Kind } {
  return typeof value === "object" && value?.kind === kind;
}

export function series(expression: Expression, dtype: Series["dtype"] = "number"): Series {
  return { kind: "series", expression, dtype };
}

export function checkSize(size: number): void {
  if (size > SCRIPT_LIMITS.items) refuse(`this holds more than ${SCRIPT_LIMITS.items} items`, "Use a series instead.");
}

export function list(items: Value[]): Value {
  checkSize(items.length);
  return { kind: "list", items };
}

/** Refuses `value` where `wanted` was needed. */
export function mismatch(value: Argument, wanted: string): never {
  if (is(value, "chart")) throw value.refusal;
  if (is(value, "length")) refuseLookAhead("the number of bars", "Use min_periods to wait for enough bars.");
  const found = value === undefined ? "nothing" : isScalar(value) ? JSON.stringify(value ?? "None") : `a ${value.kind}`;
  return refuse(`found ${found.slice(0, 60)}`, `Give ${wanted}.`);
}

export function numberOf(value: Argument, name = "the value"): number {
  return typeof value === "number" || typeof value === "boolean"
    ? Number(value)
    : mismatch(value, `${name} as a number`);
}

export function wholeOf(
  value: Argument,
  name: string,
  minimum: number,
  maximum: number = FORM_LIMITS.windowBars,
): number {
  const whole = numberOf(value, name);
  if (Number.isInteger(whole) && whole >= minimum && whole <= maximum) return whole;
  return refuse(`${name} is ${whole}`, `Give a whole number from ${minimum} to ${maximum}.`);
}

export function refuseLoopOverBars(): never {
  return refuse(
    "a loop over bars is not supported",
    "Work on whole series, with shift, rolling, np.where, cumsum or ffill.",
  );
}

export function itemsOf(value: Argument): Value[] {
  if (is(value, "dict")) return [...value.entries.keys()];
  if (is(value, "frame")) return [...value.columns.keys()];
  if (is(value, "bars") || is(value, "series")) refuseLoopOverBars();
  return is(value, "list") ? value.items : mismatch(value, "a list");
}

/** A number or a boolean stands for itself on every bar. */
export function seriesOf(value: Argument): Series {
  if (is(value, "series")) {
    if (value.dtype === "time") refuse("times cannot be calculated with", "Use a part, such as df.index.hour.");
    return value;
  }
  if (typeof value === "boolean") return series(Number(value), "bool");
  if (value === null || Number.isNaN(value)) return series(null);
  if (typeof value !== "number") return mismatch(value, "a series or a number");
  // JSON has no infinity.
  return series(Number.isFinite(value) ? value : { op: "div", left: Math.sign(value), right: 0 });
}

export function lineOf(value: Argument): Expression {
  return seriesOf(value).expression;
}

/** Python's truth of one value. NaN is true. */
export function truthOf(value: Argument): boolean {
  if (isScalar(value)) return Number.isNaN(value) || Boolean(value);
  if (is(value, "list") || is(value, "dict")) return itemsOf(value).length > 0;
  if (!is(value, "series")) return mismatch(value, "True or False");
  return refuse(
    "a series is not one truth value",
    "Use &, | and ~ with brackets, as in (a > b) & (c > d), or np.where(condition, x, y).",
  );
}

export function refuseUnknown(what: string, name: string, known: Iterable<string>): never {
  const names = [...known];
  const shown = name.slice(0, 60);
  const near = names.length > 0 ? closest(shown, names) : "";
  const advice = near && distance(shown, near) <= 2 ? `Did you mean ${near}?` : `Use one of: ${names.join(", ")}.`;
  return refuse(`${what} ${shown} is not known`, advice.slice(0, 700));
}
