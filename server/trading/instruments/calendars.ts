// When each market is open.
import { IANAZone } from "luxon";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../bars.ts";
import { isWeekend, nyseDay, weekdayOf } from "./nyse.ts";

export interface Session {
  opensMs: number;
  closesMs: number;
}

export interface Calendar {
  name: "always" | "nyse" | "forex" | "futures" | "weekdays" | "weekdays-14:30-21:00";
  /** Whether the market shuts overnight, so that a daily bar spans a session and not 24 hours. */
  hasBell: boolean;
  /** The session that ends on this day, counted from the epoch. */
  sessionOn(day: number): Session | undefined;
}

const NEW_YORK: IANAZone = IANAZone.create("America/New_York");
/** Zone look-ups are slow. This is the offset of a week's working days, since clocks change early on Sundays. */
const offsetsByWeek: Map<number, number> = new Map();

function weekOffsetMs(day: number): number {
  // Counted like this, a week runs from Sunday to Saturday.
  const week = Math.floor((day + 4) / 7);
  const offsetMs = offsetsByWeek.get(week) ?? Math.round(NEW_YORK.offset((week * 7 - 1) * DAY_MS) * MINUTE_MS);
  offsetsByWeek.set(week, offsetMs);
  return offsetMs;
}

/** An hour of New York's clock on a working day. Below 0 it lies on the evening before. */
function inNewYork(day: number, hour: number): number {
  return day * DAY_MS + hour * HOUR_MS - weekOffsetMs(day);
}

/** New York's clock less UTC. */
export function newYorkOffsetMs(timeMs: number): number {
  const day = Math.floor(timeMs / DAY_MS);
  return weekdayOf(day) === 0 ? NEW_YORK.offset(timeMs) * MINUTE_MS : weekOffsetMs(day);
}

/** The date in New York, counted from the epoch. */
export function newYorkDay(timeMs: number): number {
  return Math.floor((timeMs + newYorkOffsetMs(timeMs)) / DAY_MS);
}

/** When that date begins in New York. Clocks change later in the night, so it has the offset of the day before. */
export function newYorkMidnightMs(day: number): number {
  return inNewYork(day - 1, 24);
}

function inUtc(day: number, hour: number): number {
  return day * DAY_MS + hour * HOUR_MS;
}

function onWeekdays(name: Calendar["name"], at: typeof inUtc, opens: number, closes: number): Calendar {
  return {
    name,
    hasBell: closes - opens < 12,
    sessionOn: (day) => (isWeekend(day) ? undefined : { opensMs: at(day, opens), closesMs: at(day, closes) }),
  };
}

export const ALWAYS_OPEN: Calendar = {
  name: "always",
  hasBell: false,
  sessionOn: (day) => ({ opensMs: inUtc(day, 0), closesMs: inUtc(day, 24) }),
};

export const NYSE: Calendar = {
  name: "nyse",
  hasBell: true,
  sessionOn(day): Session | undefined {
    const kind = nyseDay(day);
    if (kind === "closed") return undefined;
    return { opensMs: inNewYork(day, 9.5), closesMs: inNewYork(day, kind === "half" ? 13 : 16) };
  },
};

/** From Sunday 17:00 to Friday 17:00 in New York. */
export const FOREX_WEEK: Calendar = onWeekdays("forex", inNewYork, -7, 17);
/** CME Globex: from Sunday 18:00 to Friday 17:00 in New York, less an hour from 17:00 each day. */
export const FUTURES_WEEK: Calendar = onWeekdays("futures", inNewYork, -6, 17);

/** The hours of a simulated market that has no seed. They know no holidays and no summer time. */
export const FIXED_WEEKDAYS: Calendar = onWeekdays("weekdays", inUtc, 0, 24);
export const FIXED_STOCK_HOURS: Calendar = onWeekdays("weekdays-14:30-21:00", inUtc, 14.5, 21);

/** A market with a bell also trades for five and a half hours before it, and for four after. */
export function withExtendedHours(calendar: Calendar): Calendar {
  if (!calendar.hasBell) return calendar;
  return {
    ...calendar,
    // An evening in New York may end after midnight UTC, so each session is filed under the day after its own.
    sessionOn(day): Session | undefined {
      const session = calendar.sessionOn(day - 1);
      return session && { opensMs: session.opensMs - 5.5 * HOUR_MS, closesMs: session.closesMs + 4 * HOUR_MS };
    },
  };
}

/** The last session that had closed by `timeMs`. */
export function sessionBefore(calendar: Calendar, timeMs: number): Session {
  for (let day = Math.floor(timeMs / DAY_MS) + 1; ; day--) {
    const session = calendar.sessionOn(day);
    if (session && session.closesMs <= timeMs) return session;
  }
}

/** The session that is under way at `timeMs`, or else the next one. */
export function sessionFrom(calendar: Calendar, timeMs: number): Session {
  for (let day = Math.floor(timeMs / DAY_MS); ; day++) {
    const session = calendar.sessionOn(day);
    if (session && session.closesMs > timeMs) return session;
  }
}

export function isOpenAt(calendar: Calendar, timeMs: number): boolean {
  return sessionFrom(calendar, timeMs).opensMs <= timeMs;
}

/** How long the market is open between two times. */
export function openMsBetween(calendar: Calendar, fromMs: number, toMs: number): number {
  let totalMs = 0;
  for (let session = sessionFrom(calendar, fromMs); session.opensMs < toMs; ) {
    totalMs += Math.max(0, Math.min(toMs, session.closesMs) - Math.max(fromMs, session.opensMs));
    session = sessionFrom(calendar, session.closesMs);
  }
  return totalMs;
}
