// What trading costs. The simulator and the exchange share these, the one in floats and the other in exact decimals.
import type { Sign } from "./levels.ts";

/** Basis points as a part of one. */
export function fractionOf(bps: number): number {
  return bps / 10_000;
}

/** A buy pays `distance` more, and a sell gets as much less. */
export function slip(price: number, side: Sign, distance: number): number {
  return distance > 0 && distance < Infinity ? Math.max(0, price + side * distance) : price;
}

/** `unitValue` is what a price of 1 is worth in the account's money: the point value, times any exchange rate. */
export function feeOn(quantity: number, price: number, unitValue: number, rate: number): number {
  return quantity * price * unitValue * rate;
}
