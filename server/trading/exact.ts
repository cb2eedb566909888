import { Decimal } from "decimal.js";

/** Wide enough that the product of a price, a quantity and a point value is never rounded. */
export const Exact = Decimal.clone({ precision: 48, toExpNeg: -64, toExpPos: 64 });
export type Exact = Decimal;

export const ZERO = new Exact(0);

/** The journal keeps eight decimal places. */
export function stored(value: Exact): string {
  return value.toDecimalPlaces(8).toString();
}

export function sum(values: readonly (string | Exact | undefined)[]): Exact {
  let total: Exact | undefined;
  for (const value of values) if (value !== undefined) total = total ? total.plus(value) : new Exact(value);
  return total ?? ZERO;
}

/** A float without its noise: 0.1 + 0.2 gives 0.3. */
export function exactOf(value: number, digits = 15): Exact {
  return new Exact(value.toPrecision(digits));
}

/** A float for a reply. Adding 0 turns -0 into 0. */
export function roundTo(value: number, places: number): number {
  return Number(value.toFixed(places)) + 0;
}
