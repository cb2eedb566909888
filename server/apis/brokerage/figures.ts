// How the trading routes write numbers and read times.
import { momentOf } from "../../runtime/time/timestamp.ts";
import { Exact } from "../../trading/exact.ts";

/** The most that a quantity has. */
export const PLACES = 9;

export function decimal(value: Exact | string | number, places: number = PLACES): string {
  return new Exact(value).toDecimalPlaces(places).toFixed();
}

export function decimalOrNull(value: Exact | string | null | undefined): string | null {
  return value === null || value === undefined ? null : decimal(value);
}

/** A coin may cost a billionth of a dollar, so a small price keeps its digits. */
export function price(value: Exact | string | number): string {
  const exact = new Exact(value);
  return exact.abs().lt(1) ? exact.toSignificantDigits(PLACES).toFixed() : decimal(exact);
}

export function dollars(value: Exact): string {
  return decimal(value, 2);
}

/** A date is its midnight in UTC. */
export function timeOf(dateOrTime: string): Date {
  return dateOrTime.length === 10 ? new Date(dateOrTime) : momentOf(dateOrTime);
}
