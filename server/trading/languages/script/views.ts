import type { Series } from "./values.ts";

const bases = new WeakMap<Series, Series>();

/** The series that a write to this one changes. */
export const baseOf = (of: Series): Series => bases.get(of) ?? of;

/** `series.values`: the same numbers as an array, so that a write to either is seen in both. */
export function arrayView(series: Series): Series {
  const base = baseOf(series);
  const view = { ...base, isArray: true };
  for (const field of ["expression", "dtype"] as const) {
    const set = (value: unknown): unknown => Object.assign(base, { [field]: value });
    Object.defineProperty(view, field, { enumerable: true, get: () => base[field], set });
  }
  bases.set(view, base);
  return view;
}
