import type { Expression } from "../../strategy/expression.ts";
import { FORM_LIMITS } from "../../strategy/form.ts";
import { applyBinary, asBool, mapOne, mapTwo, pick } from "./algebra.ts";
import { type Definitions, Members } from "./signatures.ts";
import { refuse } from "./syntax.ts";
import {
  type Argument,
  BAR_INDEX,
  type BarReader,
  checkSize,
  is,
  itemsOf,
  lineOf,
  mismatch,
  type Series,
  type Summary,
  series,
  type Value,
  type Vector,
  wholeOf,
} from "./values.ts";

export function vectorOf(items: Value[], isArray = true): Vector {
  checkSize(items.length);
  return { kind: "vector", isArray, items: () => items };
}

export const asVector = (value: Argument): Vector => (is(value, "vector") ? value : vectorOf(itemsOf(value)));

/** In pairs, so that a long sum stays shallow. */
function fold(items: Value[], join: (left: Value, right: Value) => Value, empty: Value): Value {
  if (items.length < 2) return items[0] ?? empty;
  const half = Math.ceil(items.length / 2);
  return join(fold(items.slice(0, half), join, empty), fold(items.slice(half), join, empty));
}

const total = (items: Value[]): Value =>
  fold(
    items.map((item) => asNumber(item)),
    (a, b) => mapTwo("add", a, b),
    0,
  );
const asNumber = (item: Value): Value => (is(item, "series") ? series(lineOf(item)) : mapTwo("mul", item, 1));

/** The place of the first best item. */
function placeOfBest(items: Value[], op: "gt" | "lt"): Value {
  let [best, place]: Value[] = [items[0] ?? null, 0];
  for (const [at, item] of items.entries()) {
    const isBetter = mapTwo(op, item, best);
    [best, place] = [pick(isBetter, item, best), pick(isBetter, at, place)];
  }
  return place;
}

function itemByItem(vector: Vector, summary: Summary): Value {
  const { name, skipsMissing, ddof } = summary;
  const [items, present] = [vector.items(), vector.present?.()];
  const counts = items.map((item, at) => {
    const isThere = present?.[at] ?? true;
    return skipsMissing ? pick(isThere, mapOne("not", mapOne("is_nan", item)), false) : isThere;
  });
  const filled = (values: Value[], filler: Value): Value[] =>
    values.map((value, at) => pick(counts[at], value, filler));
  const count = total(counts);
  const extreme = (op: "max" | "min"): Value => {
    const best = fold(filled(items, op === "max" ? -Infinity : Infinity), (a, b) => mapTwo(op, a, b), Number.NaN);
    return pick(mapTwo("gt", count, 0), best, Number.NaN);
  };
  if (name === "count") return count;
  if (name === "sum") return total(filled(items, 0));
  if (name === "prod") return fold(filled(items, 1), (a, b) => mapTwo("mul", a, b), 1);
  if (name === "max" || name === "min") return extreme(name);
  if (name === "ptp") return mapTwo("sub", extreme("max"), extreme("min"));
  if (name === "any" || name === "all") {
    const flags = filled(items, name === "all").map((item) => asBool(item));
    return fold(flags, (a, b) => applyBinary(name === "any" ? "|" : "&", a, b), name === "all");
  }
  if (name.startsWith("arg") && !vector.isRagged) {
    return name === "argmax" ? placeOfBest(filled(items, -Infinity), "gt") : placeOfBest(filled(items, Infinity), "lt");
  }
  const mean = mapTwo("div", total(filled(items, 0)), count);
  if (name === "mean") return mean;
  if (name !== "std" && name !== "var")
    refuse(`${name} cannot be worked out for this slice`, "Use rolling(n) before the loop.");
  const squares = items.map((item) => mapTwo("sub", item, mean)).map((distance) => mapTwo("mul", distance, distance));
  const variance = mapTwo("div", total(filled(squares, 0)), mapTwo("max", mapTwo("sub", count, ddof), 0));
  return name === "var" ? variance : mapOne("sqrt", variance);
}

export function summarise(vector: Vector, name: string, skipsMissing = !vector.isArray, ddof = 0): Value {
  const summary = { name, skipsMissing, ddof };
  const otherwise = (): Value => itemByItem(vector, summary);
  return vector.shortcut ? vector.shortcut(summary, otherwise) : otherwise();
}

const ROLLING = ["sum", "mean", "min", "max", "std", "var", "median"] as const;

/** The bars from `oldest` to `newest` back. An unclipped slice is empty until it fits, since its start is then negative. */
export function trailing(
  of: Series,
  { oldest, newest, isClipped }: { oldest: number; newest: number; isClipped: boolean },
  reader: BarReader,
): Vector {
  const length = Math.max(0, oldest - newest + 1);
  const now = reader.read(of, 0);
  const backs = (): number[] => {
    checkSize(length);
    return Array.from({ length }, (_, at) => oldest - at);
  };
  const reaches = (back: number): Value => back <= reader.firstBar || mapTwo("gte", series(BAR_INDEX), back);
  const sofar = mapTwo("max", mapTwo("sub", series(BAR_INDEX), newest - 1), 0);
  const size = pick(reaches(oldest), length, isClipped ? sofar : 0);
  return {
    kind: "vector",
    isArray: of.isArray ?? false,
    labels: `${oldest} ${newest}`,
    isRagged: isClipped && oldest > reader.firstBar,
    items: () => backs().map((back) => (back === 0 ? now : reader.read(of, back))),
    present: () => backs().map((back) => reaches(isClipped ? back : oldest)),
    shortcut({ name, skipsMissing, ddof }, otherwise): Value {
      if (name === "count" && !skipsMissing) return size;
      const statistic = ROLLING.find((known) => known === name);
      const limit = name === "median" ? FORM_LIMITS.sortedWindowBars : FORM_LIMITS.windowBars;
      if (!statistic || length === 0 || (length > limit && (length < Infinity || name === "median")))
        return otherwise();
      const window = {
        op: "rolling",
        of: lineOf(of),
        window: length < Infinity ? length : undefined,
        minPeriods: 0,
        ddof,
      } as const;
      const ended = (line: Expression): Series => series(newest === 0 ? line : { op: "shift", of: line, bars: newest });
      const isWhole = skipsMissing || mapTwo("eq", ended({ ...window, statistic: "count" }), size);
      const value = pick(isWhole, ended({ ...window, statistic }), Number.NaN);
      const plain = lineOf(pick(mapTwo("gt", size, 0), value, name === "sum" ? 0 : Number.NaN));
      return series(reader.unlessWritten(of, plain, () => lineOf(otherwise())));
    },
  };
}

export function readVector(vector: Vector, key: Value): Value {
  if (is(key, "vector")) {
    const [wanted, present] = [key.items(), vector.present?.()];
    const kept = (): Value[] => wanted.map((isWanted, at) => pick(present?.[at] ?? true, isWanted, false));
    if (wanted.length !== vector.items().length) mismatch(key, "a condition for each item");
    return { ...vector, shortcut: undefined, isRagged: true, present: kept };
  }
  if (is(key, "everything")) return vector;
  const items = itemsOf(vector);
  if (!is(key, "slice")) return items.at(wholeOf(key, "the index", -items.length, items.length - 1)) ?? null;
  const cut = (all: Value[]): Value[] => sliceItems(all, key);
  const present = vector.present && cut(vector.present());
  return {
    ...vectorOf(cut(items), vector.isArray),
    labels: `${vector.labels} ${key.from}:${key.to}`,
    present: present && ((): Value[] => present),
  };
}

export function sliceItems(items: Value[], { from, to }: { from: Value; to: Value }): Value[] {
  const [start, end] = [from, to].map((bound) => (bound === null ? undefined : wholeOf(bound, "the bound", -1e9, 1e9)));
  return items.slice(start, end);
}

export function differences(vector: Vector): Value {
  const cut = (from: Value, to: Value): Value => ({
    ...asVector(readVector(vector, { kind: "slice", from, to })),
    isArray: true,
  });
  return mapTwo("sub", cut(1, null), cut(null, -1));
}

export function dot(left: Argument, right: Argument): Value {
  return summarise(asVector(mapTwo("mul", asVector(left), asVector(right))), "sum", false);
}

/** The slope and the intercept of the least-squares line. */
export function fitLine(x: Vector, y: Vector): Value {
  const [meanX, meanY] = [x, y].map((values) => itemByItem(values, { name: "mean", skipsMissing: false, ddof: 0 }));
  const distances = mapTwo("sub", x, meanX);
  const slope = mapTwo("div", dot(distances, y), dot(distances, distances));
  return vectorOf([slope, mapTwo("sub", meanY, mapTwo("mul", slope, meanX))]);
}

// biome-ignore format: a table of names
export const SUMMARIES: readonly string[] = [
  "sum", "mean", "min", "max", "std", "var", "median", "prod", "any", "all", "argmax", "argmin", "ptp", "count",
];

/** As pandas, which keeps the length. */
function sinceBefore(vector: Vector, op: "sub" | "div"): Vector {
  const items = itemsOf(vector);
  const changes = items.map((item, at) => mapTwo(op, item, items[at - 1] ?? Number.NaN));
  return { ...vector, shortcut: undefined, items: () => changes };
}

const definitions: Definitions<Vector> = {
  "abs()": (vector): Value => mapOne("abs", vector),
  "dot(other)": dot,
  "diff()": (vector): Value => sinceBefore(vector, "sub"),
  "pct_change()": (vector): Value => mapTwo("sub", sinceBefore(vector, "div"), 1),
  "to_numpy|tolist()": (vector): Value => ({ ...vector, isArray: true }),
};
for (const name of SUMMARIES) {
  definitions[`${name}(ddof)`] = (vector, ddof = vector.isArray ? 0 : 1): Value =>
    summarise(vector, name, !vector.isArray, wholeOf(ddof, "ddof", 0));
}
const methods = new Members(definitions);

export function vectorMember(vector: Vector, name: string): Value {
  if (name === "values") return { ...vector, isArray: true };
  if (name === "iloc") return { kind: "locator", of: vector };
  return name === "size" ? summarise(vector, "count", false) : methods.of(vector, name, "the method of a slice");
}
