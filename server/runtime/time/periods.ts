import { DateTime } from "luxon";

const DAY_MS = 86_400_000;

/** Reads an ISO date with an optional time, in UTC unless it has an offset. Undefined for anything else. */
export function periodStartMs(text: string): number | undefined {
  const time = DateTime.fromISO(text.toUpperCase().replace(" ", "T"), { zone: "utc" });
  return /^\d{4}-\d\d-\d\d/.test(text) && time.isValid ? time.toMillis() : undefined;
}

/** The first instant after a period that ends with this date or time. A date with no time means its whole day. */
export function periodEndMs(text: string): number | undefined {
  const startMs = periodStartMs(text);
  return startMs === undefined ? undefined : startMs + (text.length === 10 ? DAY_MS : 1);
}
