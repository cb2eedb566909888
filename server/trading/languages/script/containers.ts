// Members and subscripts of frames, dicts, lists and text.
import { applyBinary, asBool, fillMissing, mapOne, mapTwo } from "./algebra.ts";
import { groupBy, resample } from "./groups.ts";
import type { BarLoop } from "./loops.ts";
import { LOCATORS, refuseWholeSeries, seriesMember } from "./series-methods.ts";
import { type Definitions, Members } from "./signatures.ts";
import { positionOf, readPart, readSeries, written } from "./subscripts.ts";
import { raise, refuse, type Scalar } from "./syntax.ts";
import {
  type Argument,
  type BarReader,
  checkSize,
  columnFrom,
  type Dict,
  eachBar,
  type Frame,
  HERE,
  is,
  isScalar,
  itemsOf,
  LENGTH,
  list,
  mismatch,
  refuseUnknown,
  type Series,
  series,
  seriesOf,
  truthOf,
  type Value,
  WHOLE_BARS,
  wholeOf,
} from "./values.ts";
import { readVector, sliceItems, vectorMember } from "./vectors.ts";

export function frameOf(columns: Iterable<[string, Series]>): Frame {
  return { kind: "frame", columns: new Map([...columns].map(([name, column]) => [name, columnFrom(column)])) };
}

export function keyOf(value: Argument): Scalar {
  return isScalar(value) ? value : mismatch(value, "text or a number as the key");
}

function columnOf({ columns }: Frame, name: Argument): Series {
  const key = String(keyOf(name));
  return columns.get(key) ?? refuseUnknown("the column", key, columns.keys(), "KeyError");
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

/** The same rows of each column: a row as a frame of one bar's values, or several as a dict of slices. */
function rowsOf({ columns }: Frame, key: Value, isByLabel: boolean, reader: BarReader): Value {
  const read = [...columns]
    .filter(([, column]) => column.dtype !== "time" || !is(key, "slice"))
    .map(([name, column]): [string, Value] => [name, readSeries(column, key, isByLabel, reader)]);
  if (is(key, "slice")) return { kind: "dict", entries: new Map(read) };
  return {
    kind: "frame",
    columns: new Map(read.map(([name, value]) => [name, is(value, "series") ? value : seriesOf(value)])),
  };
}

const frameDefinitions: Definitions<Frame> = {
  "copy(deep)": (frame): Value => ({ ...frame, ...frameOf(frame.columns) }),
  // Bars can be read both by position and by time, so the index never needs to change.
  "reset_index(drop)": (frame): Value => frameOf(frame.columns),
  "set_index(keys, drop)": (frame, keys): Value =>
    keys === "time" || (is(keys, "series") && keys.dtype === "time")
      ? { ...frameOf(frame.columns), isByTime: true }
      : mismatch(keys, "'time'"),
  "groupby(by)": groupBy,
  "resample(rule, on)": resample,
  "iterrows()": (frame): Value => eachBar((reader) => list([HERE, rowsOf(frame, HERE, false, reader)])),
  "itertuples(index)": (frame, index = true): Value =>
    eachBar((reader) => {
      const row = rowsOf(frame, HERE, false, reader);
      const member = (name: string): Value => (name === "Index" && truthOf(index) ? HERE : memberOf(row, name));
      return { kind: "namespace", name: "row", member };
    }),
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
    raise(
      "KeyError",
      `there is no key ${name}`,
      "Use .get(key, default), or declare a parameter: # @param name int 14",
    );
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
  "get_loc|index(item)": (items, item = null): Value =>
    items.includes(item) ? items.indexOf(item) : raise("KeyError", "there is no such item", "Set the column first."),
});

const textMethods = new Members<string>({
  "lower()": (text): Value => text.toLowerCase(),
  "upper()": (text): Value => text.toUpperCase(),
  "strip()": (text): Value => text.trim(),
});

export function memberOf(value: Value, name: string): Value {
  if (is(value, "series")) return seriesMember(value, name);
  if (is(value, "namespace")) return value.member(name);
  if (is(value, "vector")) return vectorMember(value, name);
  if (is(value, "growing list")) {
    const append = new Members<null>({ "append(item)": (_, item = null): Value => value.append(item) ?? null });
    return append.of(null, name, "in a loop over the bars, the list method");
  }
  if (is(value, "dict")) return dictMethods.of(value, name, "the dict method");
  if (is(value, "list")) return listMethods.of(value.items, name, "the list method");
  if (typeof value === "string") return textMethods.of(value, name, "the text method");
  if (!is(value, "frame")) return mismatch(value, `a series before .${name.slice(0, 60)}`);
  if (name === "index") return { ...series("time", "time"), isIndex: !value.isByTime };
  if (name === "columns") return list(itemsOf(value));
  if (name === "shape") return list([LENGTH, value.columns.size]);
  if (name === "empty") return false;
  if (LOCATORS.includes(name)) return { kind: "locator", of: value, isByLabel: name === "loc" };
  if (frameMethods.has(name)) return frameMethods.of(value, name, "the frame method");
  return (
    value.columns.get(name) ?? refuseUnknown("the frame member", name, [...frameMethods.names, ...value.columns.keys()])
  );
}

/** `[rows, column]` on a frame, as its rows and its column's name. The column may be given by its place. */
function cellOf({ columns }: Frame, key: Value): [rows: Value, name: string] {
  const [rows, name] =
    is(key, "list") && key.items.length === 2 ? key.items : mismatch(key, "df.loc[condition, 'column']");
  return [
    rows,
    typeof name === "number"
      ? [...columns.keys()][wholeOf(name, "the column", 0, columns.size - 1)]
      : String(keyOf(name)),
  ];
}

/** `loop` is the loop over the bars that is in hand, if one is. */
export function readItem(container: Value, key: Value, loop?: BarLoop): Value {
  const reader = loop ?? WHOLE_BARS;
  const of = is(container, "locator") ? container.of : container;
  const isByLabel = is(container, "locator") && container.isByLabel === true;
  if (is(of, "dict")) return lookUp(of, key, undefined);
  if (is(of, "list")) {
    if (is(key, "slice") || is(key, "everything"))
      return list(is(key, "slice") ? sliceItems(of.items, key) : [...of.items]);
    return of.items.at(wholeOf(key, "the index", -of.items.length, of.items.length - 1)) ?? null;
  }
  if (is(of, "vector")) return readVector(of, key);
  if (is(of, "growing list")) return of.read(key);
  if (is(of, "part")) return readPart(of, key, reader);
  if (is(of, "namespace") && of.item) return of.item(key);
  const trails = positionOf(is(key, "slice") ? key.to : key) !== undefined;
  if (is(of, "series")) {
    if (!trails) loop?.noteWhole(of);
    return readSeries(of, key, isByLabel, reader);
  }
  if (!is(of, "frame")) return mismatch(of, "a frame, series, list or dict before [");
  if (is(key, "everything")) return of;
  if (is(container, "locator") && is(key, "list")) {
    const [rows, name] = cellOf(of, key);
    return readItem({ ...container, of: columnOf(of, name) }, rows, loop);
  }
  if (of === container && isScalar(key)) return columnOf(of, key);
  const named = is(key, "list")
    ? key.items.map((name): [string, Series] => [String(name), columnOf(of, name)])
    : undefined;
  if (!trails) for (const [, column] of named ?? of.columns) loop?.noteWhole(column);
  return named ? frameOf(named) : rowsOf(of, key, isByLabel, reader);
}

export function writeItem(container: Value, key: Value, value: Value, loop?: BarLoop): void {
  const of = is(container, "locator") ? container.of : container;
  const isByLabel = is(container, "locator") && container.isByLabel === true;
  const [rows, name]: [Value, string?] = !is(of, "frame")
    ? [key]
    : of === container
      ? [{ kind: "everything" }, String(keyOf(key))]
      : cellOf(of, key);
  const position = positionOf(rows);
  if (is(of, "dict")) checkSize(of.entries.set(keyOf(key), value).size);
  else if (is(of, "list")) of.items.splice(wholeOf(key, "the index", -of.items.length, of.items.length - 1), 1, value);
  else if (!is(of, "series") && !is(of, "frame")) mismatch(of, "a frame, series, list or dict to assign into");
  else if (loop) {
    if (!position) refuse("a loop over the bars can write only at i", "Set whole series before or after the loop.");
    if (is(of, "frame") && !of.columns.has(String(name))) checkSize(of.columns.set(String(name), series(null)).size);
    loop.write(is(of, "frame") ? columnOf(of, name) : of, position, value);
  } else if (is(of, "series")) Object.assign(of, written(of, rows, value, isByLabel));
  else {
    const before = of.columns.get(String(name)) ?? series(null);
    const column = is(rows, "everything") ? value : written(before, rows, value, isByLabel);
    checkSize(of.columns.set(String(name), columnFrom(column)).size);
  }
}
