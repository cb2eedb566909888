import { DateTime } from "luxon";
import { type FieldIssue, invalidField } from "../../runtime/failure.ts";
import { DAY_MS } from "../../trading/bars.ts";

const EARLIEST_MS = Date.UTC(2000, 0, 1);
const SPELLED_DAYS = ["yyyy/M/d", "yyyy-M-d", "MMM d, yyyy", "MMMM d, yyyy", "d MMM yyyy", "d MMMM yyyy"];

/** Both ends are included. */
export interface Period {
  from?: Date;
  to?: Date;
}

interface Reading {
  time: DateTime;
  isWholeDay: boolean;
}

/** Spellings in which day and month could be swapped are refused rather than guessed. */
function read(written: string, zone: string): Reading | undefined {
  const text = written.trim();
  if (/^\d{4}-\d\d-\d\d|^\d{8}(T|$)/.test(text)) {
    // In a query string, an offset's unescaped `+` arrives as a space.
    const iso = text
      .replace(/^(.{10}) /, "$1T")
      .replace(/ +(\d\d(?::?\d\d)?)$/, "+$1")
      .replace(/ (?=[+-])/, "")
      .replace(/ (UTC|GMT)$/, "Z");
    const time = DateTime.fromISO(iso, { zone });
    return time.isValid ? { time, isWholeDay: text.length <= 10 } : undefined;
  }
  const days = SPELLED_DAYS.map((format) => DateTime.fromFormat(text, format, { zone, locale: "en-US" }));
  const day = days.find(({ isValid }) => isValid);
  return day && { time: day, isWholeDay: true };
}

function readField(field: string, text: string, zone: string, place: FieldIssue["in"]): Reading {
  const reading = read(text, zone);
  if (reading && reading.time.year >= 1) return reading;
  throw invalidField(field, "must be a date such as 2026-03-17, or a time such as 2026-03-17T13:42:10Z", place);
}

function readRecorded(field: string, text: string, latestMs: number, latest: string): Date {
  const time = readField(field, text, "UTC", "body").time.toJSDate();
  if (time.getTime() < EARLIEST_MS) throw invalidField(field, "must not be before 2000-01-01");
  if (time.getTime() > latestMs) throw invalidField(field, `must not be later than ${latest}`);
  return time;
}

export function readTradeDate(text: string, now: Date): Date {
  const endOfTomorrowMs = (Math.floor(now.getTime() / DAY_MS) + 2) * DAY_MS - 1;
  return readRecorded("trade_date", text, endOfTomorrowMs, "tomorrow");
}

export function readExecutionTime(field: string, text: string, now: Date): Date {
  return readRecorded(field, text, now.getTime() + DAY_MS, "24 hours from now");
}

/** Reads `from` and `to` in the user's time zone. A date alone in `to` covers that whole day. */
export function readPeriod(query: { from?: string; to?: string }, zone: string): Period {
  const start = query.from === undefined ? undefined : readField("from", query.from, zone, "query");
  const end = query.to === undefined ? undefined : readField("to", query.to, zone, "query");
  const from = start?.time.toJSDate();
  const to = (end?.isWholeDay ? end.time.endOf("day") : end?.time)?.toJSDate();
  if (from && to && from > to) throw invalidField("from", "must not be after to", "query");
  return { from, to };
}
