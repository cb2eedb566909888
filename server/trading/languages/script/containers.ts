// Members and subscripts of frames, dicts, lists and text.
import { applyBinary, asBool, choose, conditionOf, fillMissing, mapOne, mapTwo, shift } from "./algebra.ts";
import { refuseWholeSeries, seriesMember } from "./series-methods.ts";
import { type Definitions, Members } from "./signatures.ts";
import { refuse, refuseLookAhead, type Scalar } from "./syntax.ts";
import {
  type Argument,
  checkSize,
  type Dict,
  type Frame,
  is,
  isScalar,
  itemsOf,
  list,
  mismatch,
  refuseUnknown,
  type Series,
  series,
  seriesOf,
  type Value,
  wholeOf,
} from "./values.ts";

export function frameOf(columns: Iterable<[string, Series]>): Frame {
  return { kind: "frame", columns: new Map([...columns].map(([name, column]) => [name, { ...column }])) };
}

export function keyOf(value: Argument): Scalar {
  return isScalar(value) ? value : mismatch(value, "text or a number as the key");
}

function columnOf({ columns }: Frame, name: Argument): Series {
  const key = String(keyOf(name));
  return columns.get(key) ?? refuseUnknown("the column", key, columns.keys());
}

/** Missing values are left out, as pandas does. */
const ROW_TOTALS: Record<string, (columns: Series[]) => Value> = {
  max: (columns): Value => columns.reduce((a, b) => fillMissing(fillMissing(seriesOf(mapTwo("max", a, b)), a), b)),
  min: (columns): Value => columns.reduce((a, b) => fillMissing(fillMissing(seriesOf(mapTwo("min", a, b)), a), b)),
  sum: (columns): Value => columns.reduce<Value>((total, column) => mapTwo("add", total, fillMissing(column, 0)), 0),
  mean: (columns): Value => {
    const present = columns.map((column) => seriesOf(mapOne("not", mapOne("is_nan", column))));
    return mapTwo("div", ROW_TOTALS.sum(columns), ROW_TOTALS.sum(present));
  },
  any: (columns): Value => columns.reduce<Value>((a, b) => applyBinary("|", a, asBool(fillMissing(b, 0))), false),
  all: (columns): Value => columns.reduce<Value>((a, b) => applyBinary("&", a, asBool(b)), true),
};

const frameDefinitions: Definitions<Frame> = {
  "copy(deep)": (frame): Value => frameOf(frame.columns),
  "get(key, default)": (frame, key, fallback = null): Value => frame.columns.get(String(keyOf(key))) ?? fallback,
};
for (const [name, total] of Object.entries(ROW_TOTALS)) {
  frameDefinitions[`${name}(axis)`] = ({ columns }, axis): Value => {
    if (axis !== 1 && axis !== "columns") refuseWholeSeries(name);
    return columns.size > 0 ? { ...seriesOf(total([...columns.values()])) } : mismatch(undefined, "a column");
  };
}
const frameMethods = new Members(frameDefinitions);

function lookUp(dict: Dict, key: Argument, fallback: Argument): Value {
  const name = keyOf(key);
  const value = dict.entries.has(name) ? dict.entries.get(name) : fallback;
  if (value === undefined) {
    refuse(`there is no key ${name}`, "Use .get(key, default), or declare a parameter: # @param name int 14");
  }
  dict.onRead?.(name, value);
  return value;
}

const dictMethods = new Members<Dict>({
  "get(key, default)": (dict, key, fallback = null): Value => lookUp(dict, key, fallback),
  "keys()": (dict): Value => list(itemsOf(dict)),
  "values()": ({ entries }): Value => list([...entries.values()]),
  "items()": ({ entries }): Value => list([...entries].map(list)),
});

const listMethods = new Members<Value[]>({
  "append(item)": (items, item = null): Value => {
    checkSize(items.push(item));
    return null;
  },
});

const textMethods = new Members<string>({
  "lower()": (text): Value => text.toLowerCase(),
  "upper()": (text): Value => text.toUpperCase(),
  "strip()": (text): Value => text.trim(),
});

export function memberOf(value: Value, name: string): Value {
  if (is(value, "series")) return seriesMember(value, name);
  if (is(value, "namespace")) return value.member(name);
  if (is(value, "dict")) return dictMethods.of(value, name, "the dict method");
  if (is(value, "list")) return listMethods.of(value.items, name, "the list method");
  if (typeof value === "string") return textMethods.of(value, name, "the text method");
  if (!is(value, "frame")) return mismatch(value, `a series before .${name.slice(0, 60)}`);
  if (name === "index") return series("time", "time");
  if (name === "columns") return list(itemsOf(value));
  if (name === "loc" || name === "iloc") return { kind: "locator", of: value };
  if (frameMethods.has(name)) return frameMethods.of(value, name, "the frame method");
  return (
    value.columns.get(name) ?? refuseUnknown("the frame member", name, [...frameMethods.names, ...value.columns.keys()])
  );
}

/** `[mask, "column"]` on a frame, as its two parts. */
function cellOf(key: Value): Value[] {
  return is(key, "list") && key.items.length === 2 ? key.items : mismatch(key, "df.loc[condition, 'column']");
}

export function readItem(container: Value, key: Value): Value {
  if (is(container, "dict")) return lookUp(container, key, undefined);
  if (is(container, "list")) {
    const { items } = container;
    return items.at(wholeOf(key, "the index", -items.length, items.length - 1)) ?? null;
  }
  const of = is(container, "locator") ? container.of : container;
  if (is(of, "frame") && of !== container) {
    const [rows, name] = cellOf(key);
    return readItem(columnOf(of, name), rows);
  }
  if (is(of, "frame") && is(key, "list")) return frameOf(key.items.map((name) => [String(name), columnOf(of, name)]));
  if (is(of, "frame") && isScalar(key)) return columnOf(of, key);
  if (!is(of, "series") && !is(of, "frame")) return mismatch(of, "a frame, series, list or dict before [");
  if (is(key, "everything")) return of;
  if (is(key, "position") && is(of, "series")) return shift(of, key.back);
  if (typeof key === "number") refuseLookAhead("a bar at a fixed position", "Use the whole series, or shift(n).");
  return is(key, "chart")
    ? mismatch(key, "")
    : refuse("rows cannot be dropped", "Use .where(condition) to blank them.");
}

export function writeItem(container: Value, key: Value, value: Value): void {
  const of = is(container, "locator") ? container.of : container;
  if (is(of, "dict")) checkSize(of.entries.set(keyOf(key), value).size);
  else if (is(of, "series")) {
    if (isScalar(key)) refuse("one bar cannot be set", "Set bars by a condition: s[a > b] = 1.");
    Object.assign(of, is(key, "everything") ? seriesOf(value) : choose(conditionOf(key), value, of));
  } else if (is(of, "frame")) {
    const [rows, name]: Value[] = of === container ? [{ kind: "everything" }, key] : cellOf(key);
    const label = String(keyOf(name));
    const given = is(value, "series") ? value : seriesOf(value);
    const column = is(rows, "everything")
      ? { ...given }
      : choose(conditionOf(rows), given, of.columns.get(label) ?? null);
    checkSize(of.columns.set(label, column).size);
  } else mismatch(of, "a frame, series or dict to assign into");
}
