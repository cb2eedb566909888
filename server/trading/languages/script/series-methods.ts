import { CALENDAR_FIELDS, type Expression } from "../../strategy/expression.ts";
import {
  applyBinary,
  asBool,
  choose,
  clip,
  conditionOf,
  fillMissing,
  mapOne,
  mapTwo,
  roundTo,
  shift,
} from "./algebra.ts";
import { groupBy, isPeriod, periodOf, resample } from "./groups.ts";
import { type Definitions, Members } from "./signatures.ts";
import { positionOf } from "./subscripts.ts";
import { refuse, refuseLookAhead } from "./syntax.ts";
import {
  type Argument,
  columnFrom,
  eachBar,
  HERE,
  is,
  itemsOf,
  LENGTH,
  lineOf,
  list,
  mismatch,
  oneValueOf,
  refuseUnknown,
  type Series,
  series,
  seriesOf,
  truthOf,
  type Value,
  wholeOf,
} from "./values.ts";
import { arrayView } from "./views.ts";
import { ewm, expanding, rolling } from "./windows.ts";

// biome-ignore format: a table of names
export const WHOLE_SERIES = new Set([
  "mean", "std", "var", "sum", "min", "max", "median", "quantile", "rank", "count", "any", "all", "idxmax", "idxmin",
  "argmax", "argmin", "corr", "cov", "tail", "sort_values", "percentile", "nanmean", "nanstd", "nanmax", "nanmin",
]);

export function refuseWholeSeries(name: string): never {
  return refuseLookAhead(`${name} of a whole series`, "Use rolling(n) or expanding(), as in close.rolling(20).mean().");
}

function refuseBackfill(): never {
  return refuseLookAhead("filling from later bars", "Use ffill() or fillna(value).");
}

function forwardFill(of: Series, limit: Argument = null): Series {
  const line = lineOf(of);
  const maxBars = limit === null ? undefined : wholeOf(limit, "limit", 1);
  return series({ op: "capture", of: line, when: { op: "eq", left: line, right: line }, maxBars }, of.dtype);
}

function equalsAny(of: Series, values: Value[]): Expression {
  const left = lineOf(of);
  const test = (right: Expression): Expression =>
    right === null ? { op: "is_nan", of: left } : { op: "eq", left, right };
  return { op: "any", items: [0, ...values.map((value) => test(oneValueOf(value).expression))] };
}

function replace(of: Series, from: Argument, to: Argument): Series {
  const olds = is(from, "list") || is(from, "dict") ? itemsOf(from) : [oneValueOf(from)];
  const news = is(from, "dict") ? [...from.entries.values()] : is(to, "list") ? to.items : olds.map(() => to);
  if (news.length !== olds.length) refuse("the two lists differ in length", "Give one replacement for each value.");
  return olds.reduce<Series>((result, old, at) => choose(equalsAny(of, [old]), news[at], result), { ...of });
}

function finish(self: Series, result: Series, inplace: Argument): Value {
  if (!truthOf(inplace ?? false)) return result;
  Object.assign(self, result);
  return null;
}

export function typeNameOf(type: Argument): string {
  if (typeof type === "string") return type;
  // A conversion function names its type by what it makes of a half.
  const probe = is(type, "function") ? type.call([0.5], []) : undefined;
  return probe === true ? "bool" : probe === 0 ? "int" : probe === 0.5 ? "float" : probe === "0.5" ? "str" : "";
}

export function convert(of: Argument, type: Argument): Series {
  const name = typeNameOf(type);
  if (name === "object" || (name === "str" && isPeriod(lineOf(of)))) return columnFrom(of);
  if (name.startsWith("bool")) return asBool(of);
  if (name.startsWith("float") || (name.startsWith("int") && seriesOf(of).dtype !== "number"))
    return series(lineOf(of));
  return name.startsWith("int") ? seriesOf(mapOne("trunc", seriesOf(of))) : mismatch(type, "bool, int or float");
}

function between(of: Series, left: Argument, right: Argument, inclusive: Argument = "both"): Value {
  const sides = ["both", "left", "right", "neither"];
  if (!sides.includes(String(inclusive))) mismatch(inclusive, `inclusive as one of ${sides.join(", ")}`);
  const above = mapTwo(inclusive === "both" || inclusive === "left" ? "gte" : "gt", of, left);
  return applyBinary("&", above, mapTwo(inclusive === "both" || inclusive === "right" ? "lte" : "lt", of, right));
}

const definitions: Definitions<Series> = {
  "rolling(window, min_periods, center)": rolling,
  "expanding(min_periods)": expanding,
  "ewm(com, span, halflife, alpha, min_periods, adjust, ignore_na)": ewm,
  "shift(periods, fill_value)": (of, periods = 1, filler): Value => {
    const shifted = shift(of, periods);
    if (filler === undefined) return shifted;
    const isEarly: Expression = { op: "is_nan", of: shift(series(0), periods).expression };
    return choose(isEarly, filler, { ...shifted, dtype: of.dtype });
  },
  "diff(periods)": (of, periods = 1): Value => {
    const change = mapTwo("sub", of, shift(of, periods));
    return of.dtype === "bool" ? series(lineOf(mapOne("abs", change)), "gappy") : change;
  },
  "pct_change(periods, fill_method)": (of, periods = 1, method = "pad"): Value => {
    if (method === "bfill" || method === "backfill") refuseBackfill();
    const filled = method === null ? of : forwardFill(of);
    return mapTwo("sub", mapTwo("div", filled, shift(filled, periods)), 1);
  },
  "fillna(value, method, inplace)": (of, value, method = null, inplace): Value => {
    if (method !== null && method !== "ffill" && method !== "pad") refuseBackfill();
    return finish(of, method === null ? fillMissing(of, value) : forwardFill(of), inplace);
  },
  "ffill|pad(limit)": forwardFill,
  "bfill|backfill|interpolate(*)": refuseBackfill,
  "where(cond, other)": (of, when, other = null): Value => choose(conditionOf(when), of, other),
  "mask(cond, other)": (of, when, other = null): Value => choose(conditionOf(when), other, of),
  "replace(to_replace, value, inplace)": (of, from, to, inplace): Value => finish(of, replace(of, from, to), inplace),
  "clip(lower, upper)": clip,
  "abs()": (of): Value => mapOne("abs", of),
  "round(decimals)": roundTo,
  "astype(dtype)": (of, type): Value => ({ ...convert(of, type), isArray: of.isArray }),
  "groupby(by)": groupBy,
  "resample(rule)": resample,
  "between(left, right, inclusive)": between,
  "isin(values)": (of, values): Value => series(equalsAny(of, itemsOf(values)), "bool"),
  "isna|isnull()": (of): Value => mapOne("is_nan", of),
  "notna|notnull()": (of): Value => mapOne("not", mapOne("is_nan", of)),
  "combine_first(other)": fillMissing,
  "apply|map(func)": (of, func): Value => {
    if (is(func, "namespace") && func.mapped) return func.mapped(of);
    return is(func, "function") ? columnFrom(func.call([{ ...of }], [], true)) : mismatch(func, "a function");
  },
  "copy|infer_objects|reset_index(copy, drop)": (of): Value => ({ ...of }),
  "tolist|to_list()": (of): Value => ({ ...of, isArray: true }),
  "to_numpy(dtype, copy)": (of, type, copy = false): Value =>
    type === undefined && !truthOf(copy)
      ? arrayView(of)
      : { ...(type === undefined ? of : convert(of, type)), isArray: true },
  "items()": (of): Value => eachBar((reader) => list([HERE, reader.read(of, 0)])),
};
for (const [name, statistic] of [
  ["sum", "sum"],
  ["prod", "product"],
  ["min", "min"],
  ["max", "max"],
] as const) {
  definitions[`cum${name}()`] = (of): Value => ({
    ...series({ op: "cumulative", statistic, of: lineOf(of) }),
    isArray: of.isArray,
  });
}
const OPERATORS = {
  add: "+",
  sub: "-",
  mul: "*",
  div: "/",
  pow: "**",
  gt: ">",
  ge: ">=",
  lt: "<",
  le: "<=",
  eq: "==",
  ne: "!=",
};
for (const [name, operator] of Object.entries(OPERATORS)) {
  definitions[`${name}(other)`] = (of, other): Value => applyBinary(operator, of, other);
}
const methods = new Members(definitions);

const periodMethods = new Members<null>({
  "to_period|floor(freq)": (_, rule): Value => periodOf(rule),
  "normalize|date()": (): Value => periodOf("D"),
  "strftime(date_format)": (_, format): Value =>
    periodOf({ "%Y": "Y", "%Y-%m": "M", "%Y%m": "M", "%Y-%m-%d": "D", "%Y%m%d": "D" }[String(format)] ?? format),
});

function timePart(name: string, isOneBar: boolean): Value {
  // pandas counts Monday as 0.
  const weekday = mapTwo("sub", series({ op: "calendar", field: "weekday" }), 1);
  if (name === "weekday" && isOneBar) return { kind: "function", call: (): Value => weekday };
  if (name === "dayofweek" || name === "weekday") return weekday;
  if (name === "date" && !isOneBar) return periodOf("D");
  if (periodMethods.has(name)) return periodMethods.of(null, name, "the time method");
  const fields = CALENDAR_FIELDS.filter((field) => field !== "bar_index");
  const others = ["dayofweek", ...periodMethods.names];
  return series({
    op: "calendar",
    field: fields.find((known) => known === name) ?? refuseUnknown("the time part", name, [...fields, ...others]),
  });
}

function timeMember(of: Series, name: string): Value {
  if (name === "dt") return of;
  if (name === "to_series" || name === "copy") return { kind: "function", call: (): Value => of };
  const position = positionOf(of);
  if (!position && of.expression !== "time")
    refuse("only a bar's own time has parts", "Take the part first, as in df.index.hour.");
  const part = timePart(name, position !== undefined);
  const atBar = (value: Value): Value => (position ? shift(seriesOf(value), position.back) : value);
  return is(part, "function")
    ? { kind: "function", call: (...given): Value => atBar(part.call(...given)) }
    : atBar(part);
}

export const LOCATORS: readonly string[] = ["loc", "iloc", "at", "iat"];

export function seriesMember(of: Series, name: string): Value {
  if (LOCATORS.includes(name)) return { kind: "locator", of, isByLabel: name === "loc" };
  if (name === "size") return LENGTH;
  if (name === "shape") return list([LENGTH]);
  if (name === "empty") return false;
  if (of.dtype === "time") return timeMember(of, name);
  if (name === "values") return arrayView(of);
  if (name === "index") return series("time", "time");
  return WHOLE_SERIES.has(name) ? refuseWholeSeries(name) : methods.of(of, name, "the series method");
}
