// The hours that an order keeps. No I/O.
import { HOUR_MS, MINUTE_MS } from "../bars.ts";
import { type Calendar, sessionBefore, sessionFrom, withExtendedHours } from "../instruments/calendars.ts";
import { calendarOf } from "../instruments/instrument.ts";
import type { Listing } from "../market/listing.ts";
import type { Order } from "./tables.ts";
import type { Terms } from "./terms.ts";

type Timed = Pick<Order, "time_in_force" | "extended_hours">;

/** An auction takes orders from the evening before, 19:00 in New York, until shortly before its bell. */
const EVENING_AFTER_OPEN_MS: number = 9.5 * HOUR_MS;
const OPENING_CUT_OFF_MS: number = 2 * MINUTE_MS;
const CLOSING_CUT_OFF_MS: number = 10 * MINUTE_MS;

export function isForAuction({ time_in_force }: Pick<Order, "time_in_force">): boolean {
  return time_in_force === "opg" || time_in_force === "cls";
}

export function calendarFor(order: Timed, listing: Listing): Calendar {
  return order.extended_hours ? withExtendedHours(calendarOf(listing)) : calendarOf(listing);
}

/** The hours outside which the order waits, or undefined if it trades at any time. */
export function hoursOf(order: Timed, listing: Listing, terms: Terms): Calendar | undefined {
  return terms.hours || isForAuction(order) ? calendarFor(order, listing) : undefined;
}

export function isInSession(calendar: Calendar | undefined, opensMs: number, closesMs: number): boolean {
  return !calendar || sessionFrom(calendar, opensMs).opensMs < closesMs;
}

/** Whether the next auction that the order is for has stopped taking orders, or has yet to start. */
export function missesAuction(order: Timed, listing: Listing, nowMs: number): boolean {
  if (!isForAuction(order)) return false;
  const calendar = calendarOf(listing);
  const { opensMs, closesMs } = sessionFrom(calendar, nowMs);
  const cutOffMs = order.time_in_force === "opg" ? opensMs - OPENING_CUT_OFF_MS : closesMs - CLOSING_CUT_OFF_MS;
  return nowMs > cutOffMs || nowMs < sessionBefore(calendar, nowMs).opensMs + EVENING_AFTER_OPEN_MS;
}
