// When bars really open and close. A stamp and a timeframe say so only for a market that never shuts.
import { Info } from "luxon";
import { type Bars, barOpenMs, DAY_MS, HOUR_MS, MINUTE_MS, TIMEFRAME_MS, type Timeframe } from "../bars.ts";
import { type Calendar, type Session, sessionFrom } from "../instruments/calendars.ts";
import { calendarOf } from "../instruments/instrument.ts";
import { weekdayOf } from "../instruments/nyse.ts";
import type { Listing } from "./listing.ts";

/** A bar closes at most this long after its stamp and timeframe say: on the day that summer time ends. */
export const LATEST_CLOSE_MS: number = HOUR_MS;

/** New York's opening bell is no later than this, in UTC. */
const LAST_BELL_MS: number = 14.5 * HOUR_MS;
/** From here on, a stamp is midnight in Europe. */
const FIRST_MIDNIGHT_MS: number = 22 * HOUR_MS;

/** The date that a daily stock bar's stamp stands for. One within or just after a session could be either of two. */
function dateOf(stampMs: number): number | undefined {
  const day = Math.floor(stampMs / DAY_MS);
  const sinceMidnightMs = stampMs - day * DAY_MS;
  if (sinceMidnightMs <= LAST_BELL_MS) return day;
  return sinceMidnightMs >= FIRST_MIDNIGHT_MS ? day + 1 : undefined;
}

/** For a week that is stamped with its Monday, or the Sunday before. */
function weekOf(calendar: Calendar, day: number): Session | undefined {
  if (weekdayOf(day) > 1) return undefined;
  const sessions = [0, 1, 2, 3, 4, 5].flatMap((later) => calendar.sessionOn(day + later) ?? []);
  return sessions.length > 0 ? { ...sessions[0], closesMs: sessions[sessions.length - 1].closesMs } : undefined;
}

/** What the calendar makes of a bar, where that is not simply its stamp and its timeframe. */
export function sessionOfBar(calendar: Calendar, timeframe: Timeframe, stampMs: number): Session | undefined {
  if (!calendar.hasBell) return undefined;
  const barMs = TIMEFRAME_MS[timeframe];
  if (barMs >= DAY_MS) {
    const day = dateOf(stampMs);
    if (day === undefined) return undefined;
    return timeframe === "1d" ? calendar.sessionOn(day) : weekOf(calendar, day);
  }
  // Bars that count from the opening bell end with a short one, such as 15:30 to 16:00.
  const session = calendar.sessionOn(Math.floor(stampMs / DAY_MS));
  if (!session || stampMs >= session.closesMs || (stampMs - session.opensMs) % barMs !== 0) return undefined;
  return { opensMs: stampMs, closesMs: Math.min(session.closesMs, stampMs + barMs) };
}

/** Whether bars of this kind can have hours that their stamps do not show. */
export function mayHaveHours(calendar: Calendar, timeframe: Timeframe): boolean {
  return TIMEFRAME_MS[timeframe] >= (calendar.hasBell ? HOUR_MS : DAY_MS);
}

/** A day or a week of local time is an hour longer or shorter when the clocks change. */
function localCloseMs(stampMs: number, barMs: number, nextStampMs: number, timezone: string | null): number {
  if (Math.abs(nextStampMs - stampMs - barMs) <= LATEST_CLOSE_MS) return nextStampMs;
  if (timezone === null || stampMs % DAY_MS === 0) return stampMs + barMs;
  const zone = Info.normalizeZone(timezone);
  const changeMs = zone.isValid ? (zone.offset(stampMs) - zone.offset(stampMs + barMs)) * MINUTE_MS : 0;
  return stampMs + barMs + changeMs;
}

/** The bars with their `hours`. `timezone` is that of their stamps, where the import named one. */
export function withHours(bars: Bars, timeframe: Timeframe, calendar: Calendar, timezone: string | null = null): Bars {
  const { time } = bars;
  const barMs = TIMEFRAME_MS[timeframe];
  const hours = { opens: time.slice(), closes: new Float64Array(time.length) };
  for (let at = 0; at < time.length; at++) {
    const session = sessionOfBar(calendar, timeframe, time[at]);
    if (session) hours.opens[at] = session.opensMs;
    hours.closes[at] =
      session?.closesMs ?? (barMs < DAY_MS ? time[at] + barMs : localCloseMs(time[at], barMs, time[at + 1], timezone));
  }
  return { ...bars, hours };
}

/** The first time after `afterMs` that keeps step with `phaseMs`. */
export function nextStepMs(afterMs: number, stepMs: number, phaseMs = 0): number {
  return phaseMs + (Math.floor((afterMs - phaseMs) / stepMs) + 1) * stepMs;
}

/**
 * The first time after `afterMs` at which a bar may close. `lastStampMs` is that of any recent bar, since imported
 * bars need not lie on the UTC grid. It may be too early, which costs its caller one look for nothing.
 */
export function nextCloseMs(
  listing: Pick<Listing, "market" | "source" | "isSeeded">,
  timeframe: Timeframe,
  afterMs: number,
  lastStampMs: number | undefined,
): number {
  const barMs = TIMEFRAME_MS[timeframe];
  const calendar = calendarOf(listing);
  const session = sessionFrom(calendar, afterMs);
  const phaseMs = lastStampMs ?? barOpenMs(afterMs, timeframe);
  const onGridMs = nextStepMs(afterMs, barMs, phaseMs);
  if (listing.source === "simulated") {
    if (calendar.hasBell && barMs >= DAY_MS) return session.closesMs;
    // Short bars come only in a session. A longer one may have begun in the last.
    return barMs <= 30 * MINUTE_MS ? nextStepMs(Math.max(afterMs, session.opensMs), barMs) : onGridMs;
  }
  const candidates = [onGridMs];
  if (mayHaveHours(calendar, timeframe) && calendar.hasBell) {
    candidates.push(session.closesMs, nextStepMs(Math.max(afterMs, session.opensMs), barMs, session.opensMs));
  } else if (barMs >= DAY_MS && phaseMs % DAY_MS !== 0) {
    candidates.push(...[-HOUR_MS, HOUR_MS].map((shiftMs) => nextStepMs(afterMs, barMs, phaseMs + shiftMs)));
  }
  return Math.min(...candidates);
}
