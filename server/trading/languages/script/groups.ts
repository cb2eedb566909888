// `groupby` and `resample`, for groups that are runs of bars: calendar periods, and streaks numbered by a running total.
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../bars.ts";
import type { Expression, Operation } from "../../strategy/expression.ts";
import { choose, mapOne, mapTwo, pick, shift } from "./algebra.ts";
import { recurrence } from "./lower.ts";
import { type Definitions, Members } from "./signatures.ts";
import { refuse, refuseLookAhead } from "./syntax.ts";
import {
  type Argument,
  type Frame,
  is,
  itemsOf,
  lineOf,
  mismatch,
  type Namespace,
  refuseUnknown,
  type Series,
  series,
  seriesOf,
  type Value,
  wholeOf,
} from "./values.ts";

const part = (field: "year" | "month"): Series => series({ op: "calendar", field });
const whole = (of: Value, size: number): Value => mapOne("floor", mapTwo("div", of, size));
/** Lines that number calendar periods, each one more than the period before. */
const periods = new WeakSet<Operation>();

export const isPeriod = (line: Expression): boolean => typeof line === "object" && line !== null && periods.has(line);

/** `rule` is a pandas frequency. `laterMs` asks about a later moment, for weeks and shorter periods. */
export function periodOf(rule: Argument, laterMs = 0): Series {
  const [, count, unit] = /^(\d*)(h|H|min|T|D|d|W|W-SUN|ME?|MS|QE?|QS|YE?|YS|A)$/.exec(String(rule)) ?? [];
  const spanMs = Number(count || 1) * ({ h: HOUR_MS, H: HOUR_MS, min: MINUTE_MS, T: MINUTE_MS }[unit] ?? DAY_MS);
  if (!unit || DAY_MS % spanMs !== 0) mismatch(rule, "a period: D, W, M, Q, Y, or a part of a day such as 4h");
  const time = mapTwo("add", series("time"), laterMs);
  const months = { M: 1, Q: 3, Y: 12, A: 12 }[unit[0]];
  const month = mapTwo("add", mapTwo("mul", part("year"), 12), mapTwo("sub", part("month"), 1));
  // 1 January 1970 was a Thursday, and a week starts on Monday.
  const week = whole(mapTwo("add", time, 3 * DAY_MS), 7 * DAY_MS);
  const line = lineOf(months ? whole(month, months) : unit[0] === "W" ? week : whole(time, spanMs));
  periods.add(line as Operation);
  return series(line);
}

const CONDITIONS = [
  "gt",
  "gte",
  "lt",
  "lte",
  "eq",
  "neq",
  "not",
  "all",
  "any",
  "xor",
  "is_nan",
  "cross_above",
  "cross_below",
];

/** Whether the line is only ever 0, 1 or missing. */
function isCondition(line: Expression, depth = 0): boolean {
  if (typeof line !== "object" || line === null) return line === 0 || line === 1 || line === null;
  const inner = (...lines: Expression[]): boolean => depth < 10 && lines.every((each) => isCondition(each, depth + 1));
  if (line.op === "if") return inner(line.yes, line.no);
  if (line.op === "coalesce") return inner(line.left, line.right);
  return line.op === "shift" ? inner(line.of) : CONDITIONS.includes(line.op);
}

/** True on each group's first bar. A key that can come back to an earlier value would not make runs. */
function startsOf(keys: Series[]): Series {
  const fields = keys.map(({ expression: line }) =>
    typeof line === "object" && line?.op === "calendar" ? line.field : undefined,
  );
  const makesRuns = keys.every(({ expression: line }, at) => {
    const isCount =
      typeof line === "object" && line?.op === "cumulative" && line.statistic === "sum" && isCondition(line.of);
    const isDatePart =
      fields[at] === "year" || fields[at] === "month" || (fields[at] === "day" && fields.includes("month"));
    return isCount || isPeriod(line) || (isDatePart && fields.includes("year"));
  });
  if (!makesRuns || keys.length === 0) {
    refuse(
      "these groups are not runs of bars",
      "Group by a period, such as df['time'].dt.date, or by (condition).cumsum().",
    );
  }
  return series({ op: "any", items: keys.map((key) => lineOf(mapTwo("neq", key, shift(key, 1)))) }, "bool");
}

/** A total that starts afresh in each group, and leaves out missing values. */
function running(of: Series, starts: Series, join: (before: Series, value: Series) => Value): Series {
  const line = recurrence((past) => {
    const before = choose(starts.expression, null, series(past));
    return lineOf(pick(mapOne("is_nan", of), before, pick(mapOne("is_nan", before), of, join(before, of))));
  });
  return series(line);
}

const JOINS: Record<string, (before: Series, value: Series) => Value> = {
  sum: (a, b): Value => mapTwo("add", a, b),
  prod: (a, b): Value => mapTwo("mul", a, b),
  max: (a, b): Value => mapTwo("max", a, b),
  min: (a, b): Value => mapTwo("min", a, b),
  first: (before): Value => before,
  last: (_, value): Value => value,
};

interface Grouped {
  of: Series;
  starts: Series;
  keys: Series[];
  /** Of `resample`, which also has the periods that hold no bar. */
  rule?: string;
}

const placeIn = ({ starts }: Grouped): Value => mapTwo("sub", running(series(1), starts, JOINS.sum), 1);
const shiftIn = (group: Grouped, bars: Argument = 1): Value =>
  pick(mapTwo("gte", placeIn(group), bars), shift(group.of, bars), Number.NaN);

function refuseWholeGroup(what: string): never {
  return refuseLookAhead(
    `${what} of the group in progress`,
    "Use cummax, cummin or cumsum, or shift the groups' result by 1.",
  );
}

/** One value for each group, `lag` groups late. `soFar` reaches that value on the group's last bar. */
function aggregated(group: Grouped, soFar: Series, empty: number, lag: number): Namespace {
  const { starts, keys, rule } = group;
  /** By how many groups back: what a line was on that group's last bar. */
  const ended = (line: Series, groups: number): Series =>
    groups === 0
      ? line
      : series({ op: "capture", of: lineOf(shift(ended(line, groups - 1), 1)), when: starts.expression });
  const valueAt = (back: number): Value => {
    if (back === 0) refuseWholeGroup("the result");
    if (!rule) return ended(soFar, back);
    const wanted = mapTwo("sub", keys[0], back);
    let value: Value = Number.NaN;
    for (let groups = back; groups > 0; groups--) {
      const key = ended(keys[0], groups);
      value = pick(mapTwo("eq", key, wanted), ended(soFar, groups), pick(mapTwo("lt", key, wanted), empty, value));
    }
    return value;
  };
  const members = new Members<null>({
    "shift(periods)": (_, groups = 1): Value => {
      if (typeof groups === "number" && groups < 0) refuseLookAhead("a negative shift", "Shift by 1 or more periods.");
      return aggregated(group, soFar, empty, wholeOf(lag + wholeOf(groups, "periods", 0), "periods", 0, 12));
    },
    "dropna()": (): Value =>
      lag === 0 && Number.isNaN(empty) && !/^[WMQYA]E?$/.test(rule ?? "")
        ? aggregated({ ...group, rule: undefined }, soFar, empty, 0)
        : mismatch(undefined, "shift(1) with no dropna"),
    "reindex(index, method)": (_, index, method): Value => {
      if (!is(index, "series") || index.dtype !== "time" || (method !== "ffill" && method !== "pad")) {
        refuse("periods can only be carried forward to the bars", "Write .reindex(df.index, method='ffill').");
      }
      if (!rule || !/^1?[WMQYA](E|-SUN)?$/.test(rule)) return valueAt(lag);
      // pandas labels these periods by their last day, so earlier bars see the period before.
      if (!rule.includes("W"))
        refuse("this period is labelled by its last day", "Use MS, QS or YS, which are labelled by their first.");
      return pick(mapTwo("gt", periodOf(rule, DAY_MS), keys[0]), valueAt(lag), valueAt(lag + 1));
    },
  });
  return {
    kind: "namespace",
    name: "result for each period",
    member: (name): Value => members.of(null, name, "the method of a result for each period"),
    mapped(by): Value {
      const isSame =
        keys.length === 1 &&
        !rule &&
        (by.expression === keys[0].expression ||
          (isPeriod(by.expression) && JSON.stringify(by.expression) === JSON.stringify(keys[0].expression)));
      return isSame ? valueAt(lag) : mismatch(by, "the key that the groups were made by");
    },
  };
}

const definitions: Definitions<Grouped> = {
  "cumcount()": placeIn,
  "shift(periods)": shiftIn,
  "diff(periods)": (group, bars): Value => mapTwo("sub", group.of, shiftIn(group, bars)),
  "ffill()": ({ of, starts }): Value => running(of, starts, JOINS.last),
  "transform(func)": (group, func): Value => {
    if (func === "first") return running(group.of, group.starts, JOINS.first);
    const name = is(func, "function") ? undefined : String(func);
    if (name === undefined) return mismatch(func, "a name, such as 'first' or 'cumsum'");
    return /^(cum|shift|diff|ffill)/.test(name)
      ? methods.of(group, name, "the group method").call([], [])
      : refuseWholeGroup(name);
  },
  "mean()": (group): Value => {
    const [sum, count] = [group.of, choose(lineOf(mapOne("is_nan", group.of)), null, 1)].map((of) =>
      running(of, group.starts, JOINS.sum),
    );
    return aggregated(group, seriesOf(mapTwo("div", sum, count)), Number.NaN, 0);
  },
};
for (const [name, join] of Object.entries(JOINS)) {
  if (name !== "first" && name !== "last") {
    definitions[`cum${name}()`] = ({ of, starts }): Value =>
      pick(mapOne("is_nan", of), Number.NaN, running(of, starts, join));
  }
  const empty = { sum: 0, prod: 1 }[name] ?? Number.NaN;
  definitions[`${name}()`] = (group): Value =>
    aggregated(group, seriesOf(mapTwo("coalesce", running(group.of, group.starts, join), empty)), empty, 0);
}
const methods: Members<Grouped> = new Members(definitions);

function grouped(of: Series | Frame, keys: Series[], rule?: string): Namespace {
  const starts = startsOf(keys);
  const column = (name: Value): Value => {
    if (!is(of, "frame") || typeof name !== "string") return mismatch(name, "one column's name");
    return grouped(
      of.columns.get(name) ?? refuseUnknown("the column", name, of.columns.keys(), "KeyError"),
      keys,
      rule,
    );
  };
  const member = (name: string): Value => {
    if (is(of, "frame") && name !== "cumcount") return column(name);
    return methods.of({ of: series(is(of, "series") ? lineOf(of) : 0), starts, keys, rule }, name, "the group method");
  };
  return { kind: "namespace", name: "grouping", member, item: column };
}

export function groupBy(of: Series | Frame, by: Argument): Namespace {
  const keyOf = (key: Argument): Series =>
    seriesOf(is(of, "frame") && typeof key === "string" ? of.columns.get(key) : key);
  return grouped(of, (is(by, "list") ? itemsOf(by) : [by]).map(keyOf));
}

export function resample(of: Series | Frame, rule: Argument): Namespace {
  return grouped(of, [periodOf(rule)], String(rule));
}
