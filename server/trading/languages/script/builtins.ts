// The functions that need no import: Python's own, and the indicators.
import { applyBinary, choose, mapOne, mapTwo, pick, roundTo, shift, varies } from "./algebra.ts";
import { hasAttribute, isInstance } from "./checks.ts";
import { conditionOnBar } from "./forks.ts";
import { convert, refuseWholeSeries } from "./series-methods.ts";
import { Members } from "./signatures.ts";
import { raise, refuse, refuseLookAhead } from "./syntax.ts";
import {
  type Argument,
  type BarReader,
  barsOf,
  checkSize,
  columnFrom,
  eachBar,
  is,
  isScalar,
  itemsOf,
  LENGTH,
  lineOf,
  list,
  mismatch,
  numberOf,
  type Series,
  series,
  seriesOf,
  truthOf,
  type Value,
  wholeOf,
} from "./values.ts";
import { asVector, summarise } from "./vectors.ts";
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
  if (value === null) raise("TypeError", "None is not a number", "Give a number.");
  if (typeof value !== "string") return numberOf(value);
  const parsed = value.trim() === "" ? Number.NaN : Number(value.replace(/inf(inity)?$/i, "Infinity"));
  return Number.isNaN(parsed) && !/^nan$/i.test(value)
    ? raise("ValueError", `${JSON.stringify(value.slice(0, 60))} is not a number`, "Give a number.")
    : parsed;
}

/** A loop that stops `less` bars short may read that many bars on, so its bar is the last that it can read. */
function rangeOfBars(start: Argument, { less }: { less: number }, step: Argument = 1): Value {
  const position: Value = { kind: "position", back: wholeOf(less, "the bars left out", 0) };
  return eachBar(() => position, wholeOf(start, "the start", 0) + less, wholeOf(step, "the step", 1));
}

export function range(bounds: Argument[]): Value {
  const [first, end, stride] = bounds.length < 2 ? [0, bounds[0]] : bounds;
  if (is(first, "length")) refuseLookAhead("a loop from the last bar", "Loop forward, with range(len(df)).");
  if (is(end, "length")) return rangeOfBars(first, end, stride);
  if (is(first, "position") && is(end, "position") && !first.isClipped && !end.isClipped) {
    return list(
      itemsOf(range([-first.back, -end.back, stride ?? 1])).map((at) => ({ kind: "position", back: 0 - Number(at) })),
    );
  }
  if (bounds.some(varies))
    refuse("this range changes its length from bar to bar", "Write range(i - n, i), or use a slice.");
  const [start, stop, step = 1] = (bounds.length < 2 ? [0, bounds[0]] : bounds).map((bound) =>
    wholeOf(bound, "range", -1e9, 1e9),
  );
  if (step === 0) refuse("the step of range is 0", "Give a step that is not 0.");
  const length = Math.max(0, Math.ceil((stop - start) / step));
  checkSize(length);
  return list(Array.from({ length }, (_, at) => start + at * step));
}

function zip(columns: Argument[]): Value {
  const bars = columns.flatMap((column) => barsOf(column) ?? []);
  if (bars.length > 0 && bars.length === columns.length) {
    const [{ start, step }] = bars;
    if (bars.some((each) => each.start !== start || each.step !== step))
      refuse("the lengths differ", "Zip series of one length.");
    return eachBar((reader) => list(bars.map(({ item }) => item(reader))), start, step);
  }
  const lists = columns.map(itemsOf);
  const length = lists.length > 0 ? Math.min(...lists.map((items) => items.length)) : 0;
  return list(Array.from({ length }, (_, at) => list(lists.map((items) => items[at]))));
}

function enumerate(of: Argument, from: Argument = 0): Value {
  const [bars, first] = [barsOf(of), wholeOf(from, "start", 0)];
  if (!bars) return list(itemsOf(of).map((item, at) => list([first + at, item])));
  if (bars.step !== 1) mismatch(of, "a range with no step");
  return {
    ...bars,
    item: (reader: BarReader): Value => list([{ kind: "position", back: bars.start - first }, bars.item(reader)]),
  };
}

function lengthOf(of: Argument): Value {
  if (is(of, "series") || is(of, "frame")) return LENGTH;
  if (is(of, "part")) return { kind: "length", less: of.skipped };
  if (is(of, "vector")) return summarise(of, "count", false);
  return is(of, "growing list") ? of.length() : itemsOf(of).length;
}

function best(name: "max" | "min", given: Argument[]): Value {
  if (given.length === 1 && is(given[0], "vector")) return summarise(given[0], name, false);
  const [special, other] = is(given[1], "position") || is(given[1], "length") ? [given[1], given[0]] : given;
  if (given.length === 2 && name === "max" && is(special, "position") && other === 0)
    return { ...special, isClipped: true };
  if (given.length === 2 && name === "min" && is(special, "length") && typeof other === "number") return other;
  return extreme(name === "max" ? "gt" : "lt", operandsOf(name, given));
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
    return pick(isBetter, next ?? null, kept ?? null);
  });
  return best ?? null;
}

function holdsFor(name: "any" | "all", given: Argument): Value {
  if (is(given, "vector")) return summarise(given, name, false);
  const items = operandsOf(name, [given]);
  if (items.some(varies)) return summarise(asVector(given), name, false);
  return name === "any" ? items.some(truthOf) : items.every(truthOf);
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
  "int(x)": (_, x = 0): Value =>
    is(x, "position") ? x : is(x, "series") ? convert(x, "int") : Math.trunc(toNumber(x)),
  "float(x)": (_, x = 0): Value => (varies(x) ? convert(x, "float") : toNumber(x)),
  "bool(x)": (_, x = false): Value => (varies(x) ? series(conditionOnBar(x) ?? null, "bool") : truthOf(x)),
  "str(x)": (_, x = ""): Value => (isScalar(x) ? textOf(x) : mismatch(x, "a number or text")),
  "abs(x)": (_, x): Value => mapOne("abs", x),
  "round(number, ndigits)": (_, x, digits): Value => roundTo(x, digits),
  "max(*)": (_, ...given): Value => best("max", given),
  "min(*)": (_, ...given): Value => best("min", given),
  "sum(iterable)": (_, items): Value =>
    is(items, "vector")
      ? summarise(items, "sum", false)
      : operandsOf("sum", [items]).reduce<Value>((total, item) => applyBinary("+", total, item), 0),
  "any(iterable)": (_, items): Value => holdsFor("any", items),
  "all(iterable)": (_, items): Value => holdsFor("all", items),
  "len(x)": (_, x): Value => lengthOf(x),
  "range(*)": (_, ...bounds): Value => range(bounds),
  "zip(*)": (_, ...columns): Value => zip(columns),
  "enumerate(iterable, start)": (_, of, start): Value => enumerate(of, start),
  "list|tuple(iterable)": (_, of = list([])): Value =>
    is(of, "series") || is(of, "bars") ? { ...columnFrom(of), isArray: true } : list([...itemsOf(of)]),
  "dict()": (): Value => ({ kind: "dict", entries: new Map() }),
  "hasattr(obj, name)": (_, of, name): Value => hasAttribute(of, name),
  "isinstance(obj, class)": (_, of, type): Value => isInstance(of, type),
  "print(*)": (): Value => null,
  "call_indicator(*)": (): Value =>
    refuse("there is no library of indicators to call", "Put the other script's code in a def."),
});

export function textOf(value: number | boolean | string | null): string {
  return value === null ? "None" : typeof value === "boolean" ? (value ? "True" : "False") : String(value);
}
