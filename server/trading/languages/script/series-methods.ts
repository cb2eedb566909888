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
import { type Definitions, Members } from "./signatures.ts";
import { refuse, refuseLookAhead } from "./syntax.ts";
import {
  type Argument,
  is,
  itemsOf,
  lineOf,
  mismatch,
  refuseUnknown,
  type Series,
  series,
  seriesOf,
  truthOf,
  type Value,
  wholeOf,
} from "./values.ts";
import { ewm, expanding, rolling } from "./windows.ts";

// biome-ignore format: a table of names
export const WHOLE_SERIES = new Set([
  "mean", "std", "var", "sum", "min", "max", "median", "quantile", "rank", "count", "any", "all", "idxmax", "idxmin",
  "argmax", "argmin", "corr", "cov", "tail", "size", "shape", "sort_values", "percentile", "nanmean", "nanstd", "nanmax", "nanmin",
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
  return { op: "any", items: [0, ...values.map((value) => test(lineOf(value)))] };
}

function replace(of: Series, from: Argument, to: Argument): Series {
  const olds = is(from, "list") || is(from, "dict") ? itemsOf(from) : [seriesOf(from)];
  const news = is(from, "dict") ? [...from.entries.values()] : is(to, "list") ? to.items : olds.map(() => to);
  if (news.length !== olds.length) refuse("the two lists differ in length", "Give one replacement for each value.");
  return olds.reduce<Series>((result, old, at) => choose(equalsAny(of, [old]), news[at], result), { ...of });
}

function finish(self: Series, result: Series, inplace: Argument): Value {
  if (!truthOf(inplace ?? false)) return result;
  Object.assign(self, result);
  return null;
}

export function convert(of: Argument, type: Argument): Series {
  // A conversion function names its type by what it makes of a half.
  const probe = is(type, "function") ? type.call([0.5], []) : undefined;
  const name =
    typeof type === "string" ? type : probe === true ? "bool" : probe === 0 ? "int" : probe === 0.5 ? "float" : "";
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
  "astype(dtype)": convert,
  "between(left, right, inclusive)": between,
  "isin(values)": (of, values): Value => series(equalsAny(of, itemsOf(values)), "bool"),
  "isna|isnull()": (of): Value => mapOne("is_nan", of),
  "notna|notnull()": (of): Value => mapOne("not", mapOne("is_nan", of)),
  "combine_first(other)": fillMissing,
  "apply|map(func)": (of, func): Value =>
    is(func, "function") ? { ...seriesOf(func.call([{ ...of }], [], true)) } : mismatch(func, "a function"),
  "copy|tolist|to_list|to_numpy|infer_objects(copy)": (of): Value => ({ ...of }),
};
for (const [name, statistic] of [
  ["sum", "sum"],
  ["prod", "product"],
  ["min", "min"],
  ["max", "max"],
] as const) {
  definitions[`cum${name}()`] = (of): Value => series({ op: "cumulative", statistic, of: lineOf(of) });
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

function timeMember(of: Series, name: string): Value {
  if (name === "dt") return of;
  // pandas counts Monday as 0.
  if (name === "dayofweek" || name === "weekday") return mapTwo("sub", series({ op: "calendar", field: "weekday" }), 1);
  const fields = CALENDAR_FIELDS.filter((field) => field !== "bar_index");
  const field =
    fields.find((known) => known === name) ?? refuseUnknown("the time part", name, [...fields, "dayofweek"]);
  return series({ op: "calendar", field });
}

export function seriesMember(of: Series, name: string): Value {
  if (of.dtype === "time") return timeMember(of, name);
  if (name === "values") return of;
  if (name === "index") return series("time", "time");
  if (name === "loc" || name === "iloc") return { kind: "locator", of };
  return WHOLE_SERIES.has(name) ? refuseWholeSeries(name) : methods.of(of, name, "the series method");
}
