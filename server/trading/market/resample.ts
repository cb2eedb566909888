import {
  allocateBars,
  type Bars,
  barOpenMs,
  closesMs,
  DAY_MS,
  opensMs,
  sliceBars,
  TIMEFRAME_MS,
  type Timeframe,
} from "../bars.ts";
import { ALWAYS_OPEN, type Calendar, sessionFrom } from "../instruments/calendars.ts";
import { sessionOfBar } from "./hours.ts";

/** Whether larger bars are sessions, and so have `hours`. */
export function resamplesToSessions(calendar: Calendar, to: Timeframe): boolean {
  return calendar.hasBell && TIMEFRAME_MS[to] >= DAY_MS;
}

/** Where larger bars lie. */
export interface Grid {
  /** The stamp of the one that holds this time. */
  stampOf(timeMs: number): number;
  /** None is shorter. */
  shortestMs: number;
  /** For bars that have `hours`: when one closes, unless its last part closes later. */
  closeOf?(stampMs: number): number;
}

/** A bar goes to the larger bar in which it closes, so that one off the grid (09:30 to 10:30) never shows a price early. */
export function joinBars(bars: Bars, from: Timeframe, { stampOf, shortestMs, closeOf }: Grid): Bars {
  const count = bars.time.length;
  const spanMs = count === 0 ? 0 : bars.time[count - 1] - bars.time[0];
  const size = Math.min(count, Math.ceil(spanMs / shortestMs) + 2);
  const joined = allocateBars(size);
  const hours = closeOf && { opens: new Float64Array(size), closes: new Float64Array(size) };
  let last = -1;
  for (let at = 0; at < count; at++) {
    const closeMs = closesMs(bars, at, from);
    const stampMs = stampOf(closeMs - 1);
    if (stampMs !== joined.time[last]) {
      last += 1;
      joined.time[last] = stampMs;
      joined.open[last] = bars.open[at];
      joined.high[last] = bars.high[at];
      joined.low[last] = bars.low[at];
      if (hours) {
        hours.opens[last] = opensMs(bars, at);
        hours.closes[last] = closeOf(stampMs);
      }
    }
    joined.high[last] = Math.max(joined.high[last], bars.high[at]);
    joined.low[last] = Math.min(joined.low[last], bars.low[at]);
    joined.close[last] = bars.close[at];
    joined.volume[last] += bars.volume[at];
    if (hours) hours.closes[last] = Math.max(hours.closes[last], closeMs);
  }
  return sliceBars(hours ? { ...joined, hours } : joined, 0, last + 1);
}

/**
 * Joins bars into larger ones on the UTC grid. A stock's day or week closes with its session, or with its last part if
 * that traded after the bell.
 */
export function resample(bars: Bars, from: Timeframe, to: Timeframe, calendar: Calendar = ALWAYS_OPEN): Bars {
  const barMs = TIMEFRAME_MS[to];
  const closeOf = (stampMs: number): number => sessionOfBar(calendar, to, stampMs)?.closesMs ?? stampMs + barMs;
  return joinBars(bars, from, {
    stampOf: (timeMs) => barOpenMs(timeMs, to),
    shortestMs: barMs,
    closeOf: resamplesToSessions(calendar, to) ? closeOf : undefined,
  });
}

/**
 * The stamp of the first larger bar that data ending at `dataEndMs` cannot finish. A bar is whole once the market
 * does not open again within it.
 */
export function firstUnfinishedMs(calendar: Calendar, to: Timeframe, dataEndMs: number): number {
  const stampMs = barOpenMs(dataEndMs, to);
  // A week's trading is over on Friday, though forex and futures open again before the UTC week ends.
  const sundayMs = to === "1w" && calendar !== ALWAYS_OPEN ? DAY_MS : 0;
  const endMs = stampMs + TIMEFRAME_MS[to];
  return sessionFrom(calendar, dataEndMs).opensMs >= endMs - sundayMs || dataEndMs >= endMs - sundayMs
    ? endMs
    : stampMs;
}
