import { DAY_MS } from "../bars.ts";

export type DateOrder = "mdy" | "dmy" | "ymd";

/** A time as written. `wallMs` counts the clock's reading as if it were UTC. */
export interface WrittenTime {
  wallMs: number;
  /** Present when the text states its own offset from UTC. */
  offsetMinutes?: number;
  /** Present when the text names a zone whose offset depends on the date. */
  timezone?: string;
  /** Set when the text has no time of day. */
  isDateOnly?: true;
}

const MAX_CHARS = 64;
/** Spreadsheets count days from 30 December 1899. */
const SERIAL_OF_1970 = 25_569;
const MONTHS = "january february march april may june july august september october november december".split(" ");
const OFFSET_HOURS = new Map(
  Object.entries({
    z: 0,
    utc: 0,
    gmt: 0,
    est: -5,
    edt: -4,
    cst: -6,
    cdt: -5,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
  }),
)
  .set("cet", 1)
  .set("cest", 2)
  .set("jst", 9);
const ZONES = new Map(
  Object.entries({
    et: "America/New_York",
    ct: "America/Chicago",
    pt: "America/Los_Angeles",
  }),
);

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/;
const NUMERIC_DATE = /^(\d{4}|\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d{1,2})(?!\d)/;
const COMPACT_DATE = /^((?:19|20)\d\d)(\d\d)(\d\d)(?=$|\D|\d{6}$)/;
const DAY_THEN_MONTH = /^(\d{1,2})(?:st|nd|rd|th|\.)?[- /]?([a-z]{3,9})\.?,?[- /]?(\d{4}|\d\d)(?![\d:])/;
const MONTH_THEN_DAY = /^([a-z]{3,9})\.?[- /](\d{1,2})(?:st|nd|rd|th)?,?[- /](\d{4}|\d\d)(?![\d:])/;
const CLOCK_THEN_DATE = /^(\d\d?:\d\d(?::\d\d)?),? (\d+[-/.]\d+[-/.]\d+)$/;
const UNIX_TIME = /^(\d{10}|\d{13})$/;
const SERIAL_THEN_CLOCK = /^\d{5}(?= \d\d?:)/;
const CLOCK = /^(?:[t ,;_]|at)*(\d{1,2})[:.]?(\d\d)(?:[:.]?(\d\d)(?:[.,](\d{1,9}))?)? ?(?:([ap])\.?m\.?)? ?(.*)$/;
const OFFSET = /^(?:utc|gmt)?([+-])(\d{1,2}):?([0-5]\d)?$/;

type Day = { year: number; month: number; day: number; rest: string };

/**
 * Reads a date with an optional time and offset, a Unix time in seconds to nanoseconds, or a spreadsheet's serial day.
 * `order` is asked only for a date that is all numbers and does not start with a four-digit year.
 */
export function parseTime(written: string, order: () => DateOrder): WrittenTime | undefined {
  if (written.length > MAX_CHARS) return undefined;
  // Candle files hold millions of these.
  if (UNIX_TIME.test(written)) return parseCount(written);
  const text = normalized(written);
  const date = parseDay(text, order);
  if (!date) return parseCount(text);
  const year = date.year < 100 ? date.year + (date.year < 70 ? 2000 : 1900) : date.year;
  const midnightMs = Date.UTC(year, date.month - 1, date.day);
  if (date.month < 1 || date.month > 12 || new Date(midnightMs).getUTCDate() !== date.day) return undefined;
  if (date.rest === "") return { wallMs: midnightMs, isDateOnly: true };

  const clock = CLOCK.exec(date.rest);
  if (!clock) return undefined;
  const [, hours, minutes, seconds = "0", fraction = "", half, zone] = clock;
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const millis = Number(fraction.padEnd(3, "0").slice(0, 3));
  return inZone(midnightMs + ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 + millis, zone);
}

/** The three numbers that a date such as `03/04/25` starts with, as they are written. */
export function numericDate(written: string): { parts: string[]; separator: string } | undefined {
  const match = written.length > MAX_CHARS ? null : NUMERIC_DATE.exec(normalized(written));
  return match ? { parts: [match[1], match[3], match[4]], separator: match[2] } : undefined;
}

function normalized(written: string): string {
  const text = written.toLowerCase().replace(/\s+/g, " ").replace(/^'/, "").replace(WEEKDAY, "");
  return text.replace(CLOCK_THEN_DATE, "$2 $1");
}

/** 1 for `Jan` or `January`, and 0 for a word that names no month. */
export function monthNumber(name: string): number {
  const start = name.toLowerCase();
  return MONTHS.findIndex((month) => month.startsWith(start)) + 1;
}

function parseDay(text: string, order: () => DateOrder): Day | undefined {
  const day = (match: RegExpExecArray, year: string, month: string | number, dayOfMonth: string): Day => ({
    year: Number(year),
    month: Number(month),
    day: Number(dayOfMonth),
    rest: text.slice(match[0].length),
  });
  const numeric = NUMERIC_DATE.exec(text);
  if (numeric) {
    const [, first, , second, third] = numeric;
    const chosen = first.length === 4 ? "ymd" : order();
    if (chosen === "ymd") return day(numeric, first, second, third);
    return chosen === "mdy" ? day(numeric, third, first, second) : day(numeric, third, second, first);
  }
  const compact = COMPACT_DATE.exec(text);
  if (compact) return day(compact, compact[1], compact[2], compact[3]);
  const serial = SERIAL_THEN_CLOCK.exec(text);
  if (serial) {
    const [year, month, dayOfMonth] = new Date((Number(serial[0]) - SERIAL_OF_1970) * DAY_MS)
      .toISOString()
      .split(/[-T]/);
    return day(serial, year, month, dayOfMonth);
  }
  const british = DAY_THEN_MONTH.exec(text);
  if (british) return day(british, british[3], monthNumber(british[2]), british[1]);
  const american = MONTH_THEN_DAY.exec(text);
  return american ? day(american, american[3], monthNumber(american[1]), american[2]) : undefined;
}

function parseCount(written: string): WrittenTime | undefined {
  // A spreadsheet may have grouped the digits of a Unix time.
  const text = /^\d{1,3}([,. ]\d{3}){3,}$/.test(written) ? written.replace(/\D/g, "") : written;
  const digits = /^(\d+)(?:[.,]\d+)?$/.exec(text)?.[1].length;
  const count = Number(text.replace(",", "."));
  if (digits === 5)
    return {
      wallMs: Math.round(((count - SERIAL_OF_1970) * DAY_MS) / 1000) * 1000,
    };
  if (digits === undefined || digits < 9 || digits > 19 || digits % 3 === 2) return undefined;
  const unitsPerSecond = 1000 ** Math.floor((digits - 9) / 3);
  return {
    wallMs: Math.round((count / unitsPerSecond) * 1000),
    offsetMinutes: 0,
  };
}

function inZone(wallMs: number, zone: string): WrittenTime | undefined {
  if (zone === "") return { wallMs };
  const hours = OFFSET_HOURS.get(zone);
  if (hours !== undefined) return { wallMs, offsetMinutes: hours * 60 };
  if (ZONES.has(zone)) return { wallMs, timezone: ZONES.get(zone) };
  const offset = OFFSET.exec(zone);
  if (!offset || Number(offset[2]) > 14) return undefined;
  return {
    wallMs,
    offsetMinutes: (offset[1] === "-" ? -1 : 1) * (Number(offset[2]) * 60 + Number(offset[3] ?? 0)),
  };
}
