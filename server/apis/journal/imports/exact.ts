import { Decimal } from "decimal.js";

/** Wide enough that the product of a price, a quantity and a point value is never rounded. */
export const Exact = Decimal.clone({ precision: 64, toExpNeg: -64, toExpPos: 64 });
export type Exact = Decimal;

export const ZERO = new Exact(0);

/** The journal keeps eight decimal places. */
export function stored(value: Exact): string {
  return value.toDecimalPlaces(8).toString();
}

export function sum(values: readonly (string | Exact | undefined)[]): Exact {
  return values.reduce<Exact>((total, value) => (value === undefined ? total : total.plus(value)), ZERO);
}
