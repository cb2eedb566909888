// numpy, pandas and math, as far as they work bar by bar.
import type { BinaryOp, UnaryOp } from "../../strategy/expression.ts";
import { applyBinary, asBool, choose, clip, mapOne, mapTwo, roundTo } from "./algebra.ts";
import { frameOf } from "./containers.ts";
import { convert, refuseWholeSeries, seriesMember, WHOLE_SERIES } from "./series-methods.ts";
import { type Definitions, Members } from "./signatures.ts";
import { refuse, refuseLookAhead, type Scalar } from "./syntax.ts";
import { type Argument, is, itemsOf, mismatch, type Namespace, type Series, seriesOf, type Value } from "./values.ts";

// biome-ignore format: a table of names
const UNARY: Record<string, UnaryOp> = {
  "abs|absolute|fabs": "abs", sign: "sign", sqrt: "sqrt", log: "log", log10: "log10", log2: "log2", log1p: "log1p",
  exp: "exp", floor: "floor", ceil: "ceil", trunc: "trunc", sin: "sin", cos: "cos", tan: "tan", "arctan|atan": "atan",
  tanh: "tanh", isnan: "is_nan", isfinite: "is_finite",
};
const BINARY: Record<string, BinaryOp> = { maximum: "max", minimum: "min", "power|pow": "pow", divide: "div" };

const elementary: Definitions<null> = {};
for (const [name, op] of Object.entries(UNARY)) elementary[`${name}(x)`] = (_, x): Value => mapOne(op, x);
for (const [name, op] of Object.entries(BINARY)) elementary[`${name}(x, y)`] = (_, x, y): Value => mapTwo(op, x, y);

function filled(length: Argument, value: Argument, type: Argument): Series {
  if (!is(length, "length")) mismatch(length, "len(df) as the length");
  return type === undefined ? { ...seriesOf(value) } : convert(value, type);
}

function viaMethod(of: Argument, name: string): Value {
  const method = seriesMember(seriesOf(of), name);
  return is(method, "function") ? method.call([], []) : method;
}

const numpy = new Members<null>({
  ...elementary,
  "where(condition, x, y)": (_, when, yes, no): Value => choose(asBool(when).expression, yes, no),
  "select(condlist, choicelist, default)": (_, conditions, choices, fallback = 0): Value =>
    itemsOf(conditions).reduceRight<Series>(
      (otherwise, when, at) => choose(asBool(when).expression, itemsOf(choices)[at], otherwise),
      seriesOf(fallback),
    ),
  "clip(a, a_min, a_max)": (_, of, lower, upper): Value => clip(of, lower, upper),
  "round|around(a, decimals)": (_, of, decimals): Value => roundTo(of, decimals),
  "square(x)": (_, x): Value => mapTwo("mul", x, x),
  "isinf(x)": (_, x): Value => mapTwo("eq", mapOne("abs", x), Infinity),
  "nan_to_num(x, nan)": (_, x, nan = 0): Value => clip(mapTwo("coalesce", x, nan), -Number.MAX_VALUE, Number.MAX_VALUE),
  "logical_and(x, y)": (_, x, y): Value => applyBinary("&", asBool(x), asBool(y)),
  "logical_or(x, y)": (_, x, y): Value => applyBinary("|", asBool(x), asBool(y)),
  "logical_not(x)": (_, x): Value => mapOne("not", asBool(x)),
  "cumsum(a)": (_, of): Value => viaMethod(of, "cumsum"),
  "array|asarray(object)": (_, of): Value => ({ ...seriesOf(of) }),
  "zeros(shape, dtype)": (_, length, type): Value => filled(length, 0, type),
  "ones(shape, dtype)": (_, length, type): Value => filled(length, 1, type),
  "full(shape, fill_value, dtype)": (_, length, value, type): Value => filled(length, value, type),
  "roll|gradient|flip(*)": (): Value => refuseLookAhead("this numpy call", "Use shift(n) or diff(n)."),
});

const pandas = new Members<null>({
  "Series(data, index, dtype, name)": (_, data = null, _index, type): Value => filled({ kind: "length" }, data, type),
  "DataFrame(data, index)": (_, data): Value =>
    is(data, "dict")
      ? frameOf([...data.entries].map(([name, column]) => [String(name), seriesOf(column)]))
      : mismatch(data, "a dict of series"),
  "concat(objs, axis)": (_, columns, axis): Value => {
    if (axis !== 1 && axis !== "columns") refuse("rows cannot be added", "Use pd.concat([...], axis=1).");
    return frameOf(itemsOf(columns).map((column, at) => [String(at), seriesOf(column)]));
  },
  "isna|isnull(obj)": (_, of): Value => mapOne("is_nan", of),
  "notna|notnull(obj)": (_, of): Value => mapOne("not", mapOne("is_nan", of)),
  "to_numeric(arg, errors)": (_, of): Value => ({ ...seriesOf(of) }),
  "to_datetime(arg, unit, utc)": (_, of): Value =>
    is(of, "series") && of.dtype === "time" ? of : mismatch(of, "df['time']"),
});

// biome-ignore format: a table of names
const CONSTANTS = new Map<string, Scalar>([
  ["nan", Number.NaN], ["NaN", Number.NaN], ["inf", Infinity], ["pi", Math.PI], ["e", Math.E],
  ...["float32", "float64", "int8", "int32", "int64", "bool_"].map((type): [string, Scalar] => [type, type]),
]);

function moduleOf(name: string, members: Members<null>): Namespace {
  const member = (wanted: string): Value =>
    WHOLE_SERIES.has(wanted)
      ? refuseWholeSeries(wanted)
      : (CONSTANTS.get(wanted) ?? members.of(null, wanted, `the ${name} function`));
  return { kind: "namespace", name, member };
}

const MODULES = new Map([
  ["numpy", moduleOf("numpy", numpy)],
  ["pandas", moduleOf("pandas", pandas)],
  ["math", moduleOf("math", new Members(elementary))],
]);

export function importModule(name: string): Namespace {
  return MODULES.get(name) ?? refuse(`${name.slice(0, 60)} cannot be imported`, "Import numpy, pandas or math.");
}
