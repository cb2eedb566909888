// The functions that need no import: Python's own, and the indicators.
import { applyBinary, asBool, choose, mapOne, mapTwo, roundTo, shift } from "./algebra.ts";
import { convert, refuseWholeSeries } from "./series-methods.ts";
import { Members } from "./signatures.ts";
import { refuse } from "./syntax.ts";
import {
  type Argument,
  checkSize,
  is,
  isScalar,
  itemsOf,
  lineOf,
  list,
  mismatch,
  numberOf,
  refuseLoopOverBars,
  type Series,
  series,
  seriesOf,
  truthOf,
  type Value,
  wholeOf,
} from "./values.ts";
import { alphaOf, rollingOf } from "./windows.ts";

function sma(of: Argument, period: Argument): Series {
  return series({ ...rollingOf(of, period), statistic: "mean" });
}

function ema(of: Argument, span: Argument): Series {
  return series({ op: "ewm", of: lineOf(of), alpha: alphaOf(null, span), adjust: false });
}

function rsi(of: Series, period: Argument): Value {
  const change = mapTwo("sub", of, shift(of, 1));
  const [gain, loss] = [change, mapOne("neg", change)].map((move) =>
    sma(choose(lineOf(mapTwo("gt", move, 0)), move, 0), period),
  );
  return mapTwo("sub", 100, mapTwo("div", 100, mapTwo("add", 1, mapTwo("div", gain, loss))));
}

function atr(high: Argument, low: Argument, close: Series, period: Argument): Series {
  const range = mapTwo("sub", high, low);
  const [up, down] = [high, low].map((edge) => mapOne("abs", mapTwo("sub", edge, shift(close, 1))));
  return sma(mapTwo("coalesce", mapTwo("max", range, mapTwo("max", up, down)), range), period);
}

function toNumber(value: Argument): number {
  if (typeof value !== "string") return numberOf(value);
  const parsed = value.trim() === "" ? Number.NaN : Number(value.replace(/inf(inity)?$/i, "Infinity"));
  return Number.isNaN(parsed) && !/^nan$/i.test(value) ? mismatch(value, "a number") : parsed;
}

function range(bounds: Argument[]): Value {
  if (bounds.length === 1 && is(bounds[0], "length")) return { kind: "bars", item: { kind: "position", back: 0 } };
  if (is(bounds[1], "length")) refuseLoopOverBars();
  const [start, stop, step = 1] = (bounds.length < 2 ? [0, bounds[0]] : bounds).map((bound) =>
    wholeOf(bound, "range", -1e9, 1e9),
  );
  if (step === 0) refuse("the step of range is 0", "Give a step that is not 0.");
  const length = Math.max(0, Math.ceil((stop - start) / step));
  checkSize(length);
  return list(Array.from({ length }, (_, at) => start + at * step));
}

function zip(columns: Argument[]): Value {
  if (columns.length > 0 && columns.every((column) => is(column, "series"))) {
    return { kind: "bars", item: list(columns.map(seriesOf)) };
  }
  const lists = columns.map(itemsOf);
  const length = lists.length > 0 ? Math.min(...lists.map((items) => items.length)) : 0;
  return list(Array.from({ length }, (_, at) => list(lists.map((items) => items[at]))));
}

/** The items of one list, or several arguments. */
function operandsOf(name: string, given: Argument[]): Argument[] {
  if (given.length === 1 && is(given[0], "series")) refuseWholeSeries(name);
  return given.length === 1 ? itemsOf(given[0]) : given;
}

/** Python keeps the first of two values unless the second beats it, so the order matters for NaN. */
function extreme(op: "gt" | "lt", operands: Argument[]): Value {
  if (operands.length === 0) mismatch(undefined, "at least one value");
  const best = operands.reduce((kept, next) => {
    const isBetter = mapTwo(op, next, kept);
    return is(isBetter, "series") ? choose(isBetter.expression, next, kept) : isBetter ? next : kept;
  });
  return best ?? null;
}

export const builtins = new Members<null>({
  "SMA(series, period)": (_, of, period): Value => sma(of, period),
  "EMA(series, period)": (_, of, period): Value => ema(of, period),
  "RSI(series, period)": (_, of, period = 14): Value => rsi(seriesOf(of), period),
  "ATR(high, low, close, period)": (_, high, low, close, period = 14): Value => atr(high, low, seriesOf(close), period),
  "MACD(series, fast, slow, signal)": (_, of, fast = 12, slow = 26, signal = 9): Value => {
    const line = mapTwo("sub", ema(of, fast), ema(of, slow));
    return list([line, ema(line, signal), mapTwo("sub", line, ema(line, signal))]);
  },
  "BOLL(series, period, std_dev)": (_, of, period = 20, width = 2): Value => {
    const middle = sma(of, period);
    const band = mapTwo("mul", series({ ...rollingOf(of, period), statistic: "std" }), width);
    return list([mapTwo("add", middle, band), middle, mapTwo("sub", middle, band)]);
  },
  "CROSSOVER(a, b)": (_, a, b): Value => series({ op: "cross_above", left: lineOf(a), right: lineOf(b) }, "bool"),
  "CROSSUNDER(a, b)": (_, a, b): Value => series({ op: "cross_below", left: lineOf(a), right: lineOf(b) }, "bool"),
  "int(x)": (_, x = 0): Value => (is(x, "series") ? convert(x, "int") : Math.trunc(toNumber(x))),
  "float(x)": (_, x = 0): Value => (is(x, "series") ? convert(x, "float") : toNumber(x)),
  "bool(x)": (_, x = false): Value => (is(x, "series") ? asBool(x) : truthOf(x)),
  "str(x)": (_, x = ""): Value => (isScalar(x) ? textOf(x) : mismatch(x, "a number or text")),
  "abs(x)": (_, x): Value => mapOne("abs", x),
  "round(number, ndigits)": (_, x, digits): Value => roundTo(x, digits),
  "max(*)": (_, ...given): Value => extreme("gt", operandsOf("max", given)),
  "min(*)": (_, ...given): Value => extreme("lt", operandsOf("min", given)),
  "sum(iterable)": (_, items): Value =>
    operandsOf("sum", [items]).reduce<Value>((total, item) => applyBinary("+", total, item), 0),
  "len(x)": (_, x): Value => (is(x, "series") || is(x, "frame") ? { kind: "length" } : itemsOf(x).length),
  "range(*)": (_, ...bounds): Value => range(bounds),
  "zip(*)": (_, ...columns): Value => zip(columns),
  "enumerate(iterable)": (_, of): Value =>
    is(of, "series")
      ? { kind: "bars", item: list([{ kind: "position", back: 0 }, of]) }
      : list(itemsOf(of).map((item, at) => list([at, item]))),
  "list|tuple(iterable)": (_, of): Value => (is(of, "series") ? { ...of } : list([...itemsOf(of)])),
  "print(*)": (): Value => null,
  "call_indicator(*)": (): Value =>
    refuse("there is no library of indicators to call", "Put the other script's code in a def."),
});

export function textOf(value: number | boolean | string | null): string {
  return value === null ? "None" : typeof value === "boolean" ? (value ? "True" : "False") : String(value);
}
