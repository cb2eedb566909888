// What a script's expressions stand for while it is compiled. Only series reach the engine.
import { createHash } from "node:crypto";
import { closest, distance } from "fastest-levenshtein";
import type { Expression } from "../../strategy/expression.ts";
import { FORM_LIMITS } from "../../strategy/form.ts";
import { Refusal, refuse, refuseLookAhead, SCRIPT_LIMITS, type Scalar } from "./syntax.ts";

/** Mutable, as in pandas: `s[mask] = 1` is seen through every name for `s`. */
export interface Series {
  kind: "series";
  expression: Expression;
  /** `gappy` is pandas' object dtype: booleans with missing values, as `shift` makes. */
  dtype: "number" | "bool" | "gappy" | "time";
  /** A default index. It counts the bars from 0, and also answers for their times, as in `df.index.hour`. */
  isIndex?: boolean;
  /** A numpy array or a list, and not a pandas series. Their statistics treat missing values differently. */
  isArray?: boolean;
  /** An array of this type converts what is written into it. */
  holds?: "int" | "bool";
  /** Where the value is Python's `None`, and not just a missing number. */
  isNone?: Expression;
}

/** The loop variable over the bars, less `back`. `isClipped` if it went through `max(0, …)`. */
export interface Position {
  kind: "position";
  back: number;
  isClipped?: boolean;
}

/** How code that runs for each bar reads a series. A loop must account for its own writes. */
export interface BarReader {
  /** No earlier bar runs the code. */
  firstBar: number;
  read(of: Series, back: number): Series;
  /** `plain` serves a series that stays as it is. */
  unlessWritten(of: Series, plain: Expression, otherwise: () => Expression): Expression;
}

/** Something with one item for each bar from `start`, such as `range(len(df))` or a `zip` of series. */
export interface EachBar {
  kind: "bars";
  start: number;
  step: number;
  item(reader: BarReader): Value;
}

/** A few values for each bar: a slice that trails it, a rolling window, or a list of weights. */
export interface Vector {
  kind: "vector";
  isArray: boolean;
  /** Equal for pandas slices that cover the same bars. */
  labels?: string;
  items(): Value[];
  /** Whether each item is there. A slice is short on the first bars. */
  present?(): Value[];
  /** Some items may be there and others not, so an index means nothing. */
  isRagged?: boolean;
  /** The same statistic in one pass, where the vector is a plain window. */
  shortcut?(statistic: Summary, otherwise: () => Value): Value;
}

export interface Summary {
  name: string;
  skipsMissing: boolean;
  ddof: number;
}

/** A list that the loop in hand appends to. */
export interface GrowingList {
  kind: "growing list";
  append(item: Value): void;
  read(key: Value): Value;
  length(): Value;
}

export interface Frame {
  kind: "frame";
  /** After `set_index("time")`. */
  isByTime?: boolean;
  columns: Map<string, Series>;
}

export interface Callable {
  kind: "function";
  /** With `isPerBar`, series arguments stand for one bar's value, so `and`, `or` and `if` may test them. */
  call(positional: Value[], keywords: [string, Value][], isPerBar?: boolean): Value;
  /** Absent for one that the script defines. */
  name?: string;
}

/** A module, a window or anything else that only has members. */
export interface Namespace {
  kind: "namespace";
  name: string;
  member(name: string): Value;
  item?(key: Value): Value;
  /** What `keys.map(this)` gives. */
  mapped?(keys: Series): Value;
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
  | Position
  | EachBar
  | Vector
  | GrowingList
  /** `x.iloc`, or `x.loc`, whose slices include their end. */
  | { kind: "locator"; of: Series | Frame | Vector; isByLabel?: boolean }
  /** `len(df)`, less something. */
  | { kind: "length"; less: number }
  /** The `:` of a subscript. */
  | { kind: "everything" }
  | { kind: "slice"; from: Value; to: Value }
  /** A series without its first bars, such as `np.diff(close)`. */
  | { kind: "part"; of: Series; skipped: number }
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

/** Counts from 0, at the first bar that is loaded. */
export const BAR_INDEX: Expression = { op: "calendar", field: "bar_index" };

export const HERE: Position = { kind: "position", back: 0 };
export const LENGTH: Value = { kind: "length", less: 0 };

export function eachBar(item: EachBar["item"], start = 0, step = 1): EachBar {
  return { kind: "bars", start, step, item };
}

/** What a `for` goes through bar by bar, if it is such a thing. Going through the index gives positions. */
export function barsOf(value: Argument): EachBar | undefined {
  if (is(value, "series")) return eachBar((reader) => (value.dtype === "time" ? HERE : reader.read(value, 0)));
  if (is(value, "part")) return eachBar((reader) => reader.read(value.of, 0), value.skipped);
  return is(value, "bars") ? value : undefined;
}

/** A copy, as pandas holds it. */
export function columnFrom(value: Argument): Series {
  const { expression, dtype } = is(value, "series") ? value : oneValueOf(value);
  return series(expression, dtype);
}

/** Texts are only ever compared, so each can stand as a number: 52 bits of its hash, and 0 if it is empty. */
function codeOf(text: string): number {
  return text === "" ? 0 : Number.parseInt(createHash("sha1").update(text).digest("hex").slice(0, 13), 16);
}

/** As `seriesOf`, for what a variable holds on one bar: it may also be text or `None`. */
export function oneValueOf(value: Argument): Series {
  if (typeof value === "string") return series(codeOf(value));
  return value === null ? { ...series(null), isNone: 1 } : seriesOf(value);
}

/** Stands for a value that cannot be compiled, until something needs it. */
export function unusable(problem: string, advice: string): Value {
  return { kind: "chart", refusal: new Refusal(problem, advice) };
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

export function itemsOf(value: Argument): Value[] {
  if (is(value, "dict")) return [...value.entries.keys()];
  if (is(value, "frame")) return [...value.columns.keys()];
  if (is(value, "vector") && !value.isRagged) return value.items();
  if (is(value, "bars") || is(value, "series")) {
    refuse("this needs a fixed list, and not every bar", "Loop with for i in range(len(df)), and read at i or before.");
  }
  return is(value, "list") ? value.items : mismatch(value, "a list");
}

/** Reads series that nothing writes to. */
export const WHOLE_BARS: BarReader = {
  firstBar: 0,
  read({ expression, dtype, isNone }, back): Series {
    const earlier = (of: Expression): Expression => (back === 0 ? of : { op: "shift", of, bars: back });
    const read = series(earlier(expression), dtype === "bool" && back > 0 ? "gappy" : dtype);
    return isNone === undefined ? read : { ...read, isNone: earlier(isNone) };
  },
  unlessWritten: (_, plain) => plain,
};

/** A number or a boolean stands for itself on every bar. */
export function seriesOf(value: Argument): Series {
  if (is(value, "series")) {
    if (value.isIndex) return series(BAR_INDEX);
    if (value.dtype === "time") refuse("times cannot be calculated with", "Use a part, such as df.index.hour.");
    return value;
  }
  if (is(value, "position")) {
    const index: Expression = value.back === 0 ? BAR_INDEX : { op: "sub", left: BAR_INDEX, right: value.back };
    return series(value.isClipped ? { op: "max", left: index, right: 0 } : index);
  }
  if (is(value, "bars") && value.start === 0 && value.step === 1) return seriesOf(value.item(WHOLE_BARS));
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
  if (is(value, "length")) return true;
  if (!is(value, "series")) return mismatch(value, "True or False");
  return refuse(
    "a series is not one truth value",
    "Use &, | and ~ with brackets, as in (a > b) & (c > d), or np.where(condition, x, y).",
  );
}

export function refuseUnknown(what: string, name: string, known: Iterable<string>, exception?: string): never {
  const names = [...known];
  const shown = name.slice(0, 60);
  const near = names.length > 0 ? closest(shown, names) : "";
  const advice = near && distance(shown, near) <= 2 ? `Did you mean ${near}?` : `Use one of: ${names.join(", ")}.`;
  throw Object.assign(new Refusal(`${what} ${shown} is not known`, advice.slice(0, 700)), { exception });
}
