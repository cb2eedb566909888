// numpy, pandas and math, as far as they work bar by bar.
import type { BinaryOp, UnaryOp } from "../../strategy/expression.ts";
import {
  applyBinary,
  asBool,
  choose,
  clip,
  eachItem,
  isSeveral,
  mapOne,
  mapTwo,
  prepend,
  roundTo,
  shift,
} from "./algebra.ts";
import { range } from "./builtins.ts";
import { frameOf } from "./containers.ts";
import { convert, refuseWholeSeries, seriesMember, typeNameOf, WHOLE_SERIES } from "./series-methods.ts";
import { type Definitions, Members } from "./signatures.ts";
import { refuse, refuseLookAhead, type Scalar } from "./syntax.ts";
import {
  type Argument,
  type Callable,
  columnFrom,
  is,
  itemsOf,
  lineOf,
  mismatch,
  type Namespace,
  type Series,
  series,
  seriesOf,
  type Value,
  wholeOf,
} from "./values.ts";
import { asVector, differences, dot, fitLine, SUMMARIES, summarise, vectorOf } from "./vectors.ts";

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

function arrayOf(value: Argument, type: Argument): Series {
  const holds = (["int", "bool"] as const).find((name) => type !== undefined && typeNameOf(type).startsWith(name));
  const { expression, dtype } = type === undefined ? columnFrom(value) : convert(value, type);
  return { ...series(expression, dtype), isArray: true, holds };
}

function filled(shape: Argument, value: Argument, type: Argument): Value {
  const length = is(shape, "list") && shape.items.length === 1 ? shape.items[0] : shape;
  if (typeof length === "number") return vectorOf(itemsOf(range([length])).map(() => value ?? null));
  if (!is(length, "length") || length.less !== 0) mismatch(length, "len(df) as the length");
  return arrayOf(value, type);
}

function filledLike(model: Argument, value: Argument, type: Argument): Value {
  const { holds, dtype } = seriesOf(model);
  return arrayOf(value, type ?? (dtype === "bool" ? "bool" : holds));
}

function toArray(of: Argument, type: Argument): Value {
  if (is(of, "part")) return { ...of, of: arrayOf(of.of, type) };
  return is(of, "list") || is(of, "vector") ? { ...asVector(of), isArray: true } : arrayOf(of, type);
}

function where(when: Argument, yes: Argument, no: Argument): Value {
  if ([when, yes, no].some(isSeveral)) return eachItem([when, yes, no], where);
  return { ...choose(asBool(when).expression, yes, no), isArray: true };
}

function concatenate(pieces: Argument[]): Value {
  if (is(pieces[0], "part"))
    refuseLookAhead("moving bars toward the start", "Put the filler first, as in np.concatenate([[0], x[:-1]]).");
  const rest = pieces.at(-1);
  const items = pieces
    .slice(0, -1)
    .flatMap((piece) => (isSeveral(piece) || is(piece, "list") ? itemsOf(piece) : [piece ?? null]));
  if (is(rest, "part") && rest.skipped === items.length) return prepend(items, rest.of);
  return refuse("the result must have one value for each bar", "Write np.concatenate([[0], x[:-1]]).");
}

function difference(of: Argument, first: Argument): Value {
  if (is(of, "vector") || is(of, "list")) return differences(asVector(of));
  const [line, before] = [series(lineOf(of)), shift(series(lineOf(of)), 1)];
  if (first === undefined) return { kind: "part", of: arrayOf(mapTwo("sub", line, before), undefined), skipped: 1 };
  return arrayOf(mapTwo("sub", line, prepend([first], before)), undefined);
}

function summaryOf(name: string): Callable {
  const statistic = name.replace(/^(nan|a(?=m))/, "");
  const members = new Members<null>({
    [`${name}(a, ddof)`]: (_, of, ddof = 0): Value => {
      if (!is(of, "vector") && !is(of, "list")) refuseWholeSeries(name);
      const vector = asVector(of);
      return summarise(
        vector,
        statistic,
        name.startsWith("nan") || (!vector.isArray && name !== "median"),
        wholeOf(ddof, "ddof", 0),
      );
    },
  });
  return members.of(null, name, "the function");
}

function viaMethod(of: Argument, name: string): Value {
  const method = seriesMember(seriesOf(of), name);
  return is(method, "function") ? method.call([], []) : method;
}

const numpy = new Members<null>({
  ...elementary,
  "where(condition, x, y)": (_, when, yes, no): Value => where(when, yes, no),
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
  "array|asarray|copy(object, dtype)": (_, of, type): Value => toArray(of, type),
  "zeros|empty(shape, dtype)": (_, length, type): Value => filled(length, 0, type),
  "ones(shape, dtype)": (_, length, type): Value => filled(length, 1, type),
  "full(shape, fill_value, dtype)": (_, length, value, type): Value => filled(length, value, type),
  "zeros_like|empty_like(a, dtype)": (_, model, type): Value => filledLike(model, 0, type),
  "ones_like(a, dtype)": (_, model, type): Value => filledLike(model, 1, type),
  "full_like(a, fill_value, dtype)": (_, model, value, type): Value => filledLike(model, value, type),
  "arange(*)": (_, ...bounds): Value => toArray(range(bounds), undefined),
  "concatenate(arrays)": (_, pieces): Value => concatenate(itemsOf(pieces)),
  "append(arr, values)": (_, first, rest): Value => concatenate([first, rest]),
  "diff(a, prepend)": (_, of, first): Value => difference(of, first),
  "dot(a, b)": (_, left, right): Value => dot(left, right),
  "average(a, weights)": (_, of, weights): Value =>
    weights === undefined
      ? summaryOf("mean").call([of ?? null], [])
      : mapTwo("div", dot(of, weights), summarise(asVector(weights), "sum", false)),
  "polyfit(x, y, deg)": (_, x, y, degree): Value =>
    degree === 1 ? fitLine(asVector(x), asVector(y)) : mismatch(degree, "the degree 1"),
  "roll|gradient|flip(*)": (): Value => refuseLookAhead("this numpy call", "Use shift(n) or diff(n)."),
});

const pandas = new Members<null>({
  "Series(data, index, dtype, name)": (_, data = null, _index, type): Value => {
    if (is(data, "vector")) return { ...data, isArray: false };
    return columnFrom(type === undefined ? data : convert(data, type));
  },
  "DatetimeIndex(data)": (_, of): Value =>
    is(of, "series") && of.dtype === "time" ? series("time", "time") : mismatch(of, "df['time']"),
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
  ...["float32", "float64", "int8", "int16", "int32", "int64", "bool_"].map((type): [string, Scalar] => [type, type]),
]);

function moduleOf(name: string, members: Members<null>): Namespace {
  const member = (wanted: string): Value => {
    if (name === "numpy" && SUMMARIES.includes(wanted.replace(/^(nan|a(?=m))/, ""))) return summaryOf(wanted);
    if (WHOLE_SERIES.has(wanted)) refuseWholeSeries(wanted);
    return CONSTANTS.get(wanted) ?? members.of(null, wanted, `the ${name} function`);
  };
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
