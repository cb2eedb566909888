// Reading and writing series and frames with [ ].
import type { Expression } from "../../strategy/expression.ts";
import { FORM_LIMITS } from "../../strategy/form.ts";
import { choose, conditionOf, either, mapTwo, pick } from "./algebra.ts";
import { checkKnownFrom, fixedAt, knownFrom, usedFrom } from "./fixed-bars.ts";
import { refuse, refuseLookAhead } from "./syntax.ts";
import {
  type Argument,
  BAR_INDEX,
  type BarReader,
  checkSize,
  is,
  mismatch,
  oneValueOf,
  type Position,
  type Series,
  series,
  seriesOf,
  type Value,
  type Vector,
  WHOLE_BARS,
  wholeOf,
} from "./values.ts";
import { trailing } from "./vectors.ts";

type Slice = Extract<Value, { kind: "slice" }>;

const times = new WeakMap<Series, Position>();

/** A bar's time, such as `df.index[i]`, names that bar as well as its position does. */
export function positionOf(key: Argument): Position | undefined {
  return is(key, "position") ? key : is(key, "series") ? times.get(key) : undefined;
}

function checkBack(back: number): number {
  if (back < 0) refuseLookAhead("reading after bar i", "Read at i or before, as in close[i - 1].");
  return wholeOf(back, "the distance back", 0, FORM_LIMITS.windowBars);
}

function fixedBar(key: Value): number {
  if (is(key, "length") || (typeof key === "number" && key < 0)) {
    refuseLookAhead("a bar counted from the end", "Use the whole series, shift(n), or a loop that reads at i.");
  }
  return wholeOf(key, "the position", 0);
}

function readAt(of: Series, position: Position, reader: BarReader): Value {
  const back = checkBack(position.back);
  if (of.dtype === "time") {
    const time = WHOLE_BARS.read(of, back);
    times.set(time, position);
    return time;
  }
  let value: Value = reader.read(of, back);
  if (!position.isClipped) return value;
  checkSize(back);
  for (let bar = reader.firstBar; bar < back; bar++) {
    value = pick(mapTwo("eq", series(BAR_INDEX), bar), reader.read(of, bar), value);
  }
  return value;
}

/** The bars from `from` up to `to`, as they stand on the last of them. */
function fixedRange(of: Series, from: number, to: number): Vector {
  const last = Math.max(from, to - 1);
  const bounds = { oldest: to - 1 - from, newest: 0, isClipped: false };
  const window = trailing(of, bounds, { ...WHOLE_BARS, firstBar: last });
  return {
    ...window,
    labels: `from ${from}`,
    items: () => window.items().map((_, at) => fixedAt(of, from + at)),
    shortcut(summary, otherwise): Value {
      let isPlain = true;
      const value = window.shortcut?.(summary, () => {
        isPlain = false;
        return otherwise();
      });
      return isPlain && is(value, "series") ? fixedAt(value, last) : (value ?? null);
    },
  };
}

/** `extra` is 1 where the slice includes its end. */
function readSlice(of: Series, { from, to }: Slice, extra: number, reader: BarReader): Value {
  const [start, end] = [positionOf(from), positionOf(to)];
  if (end) {
    if (!start && from !== null && from !== 0) mismatch(from, "a start that trails i, such as i - 20");
    if (end.isClipped) refuse("the slice's end goes through max", "End it at i or before, as in close[i - 20:i].");
    const newest = checkBack(end.back + 1 - extra);
    return trailing(
      of,
      { oldest: start?.back ?? Infinity, newest, isClipped: !start || start.isClipped === true },
      reader,
    );
  }
  if (start) refuseLookAhead("a slice that runs on after bar i", "End it at i + 1 or before.");
  if (is(from, "series") || is(to, "series")) refuseMovingIndex();
  const first = fixedBar(from ?? 0);
  if (typeof to === "number" && to >= 0) return fixedRange(of, first, fixedBar(to) + extra);
  const dropped = to === null ? 0 : is(to, "length") ? to.less : -wholeOf(to, "the end", -FORM_LIMITS.windowBars, 0);
  const kept = { ...WHOLE_BARS.read(of, checkBack(dropped)), dtype: of.dtype, isArray: of.isArray };
  return first + dropped === 0 ? kept : { kind: "part", of: kept, skipped: first + dropped };
}

function refuseMovingIndex(): never {
  return refuse(
    "this position is not a fixed distance from i",
    "Read at i - n. To come back to a bar later, keep its value in a variable. To blank rows, use .where(condition).",
  );
}

export function readSeries(of: Series, key: Value, isByLabel: boolean, reader: BarReader): Value {
  const position = positionOf(key);
  if (position) return readAt(of, position, reader);
  if (is(key, "everything")) return of;
  if (is(key, "slice")) return readSlice(of, key, Number(isByLabel), reader);
  if (typeof key === "number" || is(key, "length")) return fixedAt(of, fixedBar(key));
  if (is(key, "chart")) throw key.refusal;
  if (is(key, "series") && key.dtype === "number") refuseMovingIndex();
  return refuse("rows cannot be dropped", "Use .where(condition) to blank them.");
}

/** A part's own positions start at its first item. */
export function readPart({ of, skipped }: Extract<Value, { kind: "part" }>, key: Value, reader: BarReader): Value {
  const moved = (bound: Value): Value => {
    if (is(bound, "position") && !bound.isClipped) return { ...bound, back: bound.back - skipped };
    return typeof bound === "number" && bound >= 0 ? bound + skipped : mismatch(bound, "i - n, or a fixed position");
  };
  const own = is(key, "slice") ? { ...key, from: moved(key.from ?? 0), to: moved(key.to) } : moved(key);
  return readSeries(of, own, false, reader);
}

/** What an array of whole numbers or of conditions makes of a value. */
export function storedIn({ holds }: Series, value: Value): Value {
  if (!holds) return value;
  const { expression, dtype } = seriesOf(value);
  if (holds === "bool")
    return series(dtype === "bool" ? expression : { op: "neq", left: expression, right: 0 }, "bool");
  return series(dtype !== "number" || Number.isInteger(expression) ? expression : { op: "trunc", of: expression });
}

/** The series after a write that is not at the loop's own bar. */
export function written(of: Series, key: Value, value: Value, isByLabel: boolean): Series {
  if (is(key, "everything")) return { ...seriesOf(storedIn(of, value)) };
  if (positionOf(key)) refuse("one bar can be set only in a for loop", "Loop with for i in range(len(df)).");
  if (typeof key !== "number" && !is(key, "slice") && !is(key, "length")) {
    return choose(conditionOf(key), storedIn(of, value), of);
  }
  const from = fixedBar(is(key, "slice") ? (key.from ?? 0) : key);
  const to = !is(key, "slice") ? from + 1 : key.to === null ? undefined : fixedBar(key.to) + Number(isByLabel);
  const isRest = is(value, "part") && value.skipped === from && to === undefined;
  const given = oneValueOf(storedIn(of, isRest ? value.of : value));
  checkKnownFrom(from, given.expression);
  const isAfter: Expression = { op: "gte", left: BAR_INDEX, right: from };
  const when: Expression =
    to === undefined ? isAfter : { op: "all", items: [isAfter, { op: "lt", left: BAR_INDEX, right: to }] };
  const result = either(when, isRest ? given : storedIn(of, value), of);
  if (knownFrom(of.expression) <= 0) usedFrom(from, result.expression);
  return result;
}
