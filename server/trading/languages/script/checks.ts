// What defensive scripts ask before they go on: `hasattr`, `isinstance`, and which `except` takes an exception.
import { memberOf } from "./containers.ts";
import { typeNameOf } from "./series-methods.ts";
import { type Handler, Refusal, refuse } from "./syntax.ts";
import { type Argument, is, isScalar, itemsOf, mismatch } from "./values.ts";

// biome-ignore format: a table of names
/** pandas has these, although a script cannot use them, so their absence here proves nothing. */
const FRAME_MEMBERS = [
  "apply", "assign", "astype", "attrs", "drop", "dropna", "dtypes", "ewm", "ffill", "fillna", "head", "items", "rename",
  "rolling", "shift", "size", "sort_index", "sort_values", "tail", "to_dict", "to_numpy", "values",
];
const PANDAS_ONLY = ["iloc", "loc", "at", "iat", "index", "values", "to_numpy", "rolling", "shift", "fillna"];

export function hasAttribute(of: Argument, name: Argument): boolean {
  if (typeof name !== "string" || of === undefined) return mismatch(name, "a value and a name");
  if (["__len__", "__iter__", "__getitem__"].includes(name)) return !isScalar(of) || typeof of === "string";
  if (is(of, "series") && of.isArray && PANDAS_ONLY.includes(name)) return false;
  if (is(of, "series") && (name === "columns" || (name === "dt" && of.dtype !== "time"))) return false;
  try {
    memberOf(of, name);
    return true;
  } catch (error) {
    if (!(error instanceof Refusal) || is(of, "chart")) throw error;
    if (error.isLookAhead || (is(of, "frame") && FRAME_MEMBERS.includes(name))) return true;
    if (is(of, "series") || is(of, "namespace")) throw error;
    return false;
  }
}

export function isInstance(value: Argument, types: Argument): boolean {
  if (value === undefined || is(value, "chart")) return mismatch(value, "a value");
  return (is(types, "list") ? itemsOf(types) : [types]).some((type) => {
    const name = is(type, "function") ? type.name : undefined;
    if (name === "Series") return is(value, "series") && !value.isArray;
    if (name === "DataFrame") return is(value, "frame");
    if (name === "DatetimeIndex") return is(value, "series") && value.dtype === "time" && !value.isIndex;
    if (name === "dict") return is(value, "dict");
    if (is(value, "series"))
      refuse("the type of a series cannot be told", "Convert it, with pd.Series(x) or float(x).");
    if (name === "list" || name === "tuple") return is(value, "list");
    const scalar = typeNameOf(type);
    if (scalar === "int") return Number.isInteger(value) || typeof value === "boolean";
    const kind = { float: "number", bool: "boolean", str: "string" }[scalar] ?? mismatch(type, "a type, such as float");
    return typeof value === kind;
  });
}

const FAMILIES: Record<string, string | undefined> = { KeyError: "LookupError", ZeroDivisionError: "ArithmeticError" };

export function handlerOf(handlers: Handler[], exception: string): Handler | undefined {
  const names = [exception, FAMILIES[exception], "Exception", "BaseException"];
  return handlers.find(({ exceptions }) => exceptions.length === 0 || exceptions.some((name) => names.includes(name)));
}
