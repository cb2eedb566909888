// The windows of a portfolio history. No I/O.
import { DateTime } from "luxon";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../../trading/bars.ts";
import {
  ALWAYS_OPEN,
  type Calendar,
  sessionBefore,
  sessionFrom,
  withExtendedHours,
} from "../../../trading/instruments/calendars.ts";
import { malformed } from "../errors.ts";
import { timeOf } from "../figures.ts";

export type Step = keyof typeof STEP_MS;

export interface Span {
  period?: string;
  start?: string;
  end?: string;
  timeframe?: Step;
  hours: "market_hours" | "extended_hours" | "continuous";
}

export interface Window {
  opensMs: number;
  /** The present, for one that is still running. */
  closesMs: number;
  /** The bell before its day. */
  lastBellMs: number;
}

const STEP_MS = {
  "1Min": MINUTE_MS,
  "5Min": 5 * MINUTE_MS,
  "15Min": 15 * MINUTE_MS,
  "1H": HOUR_MS,
  "1D": DAY_MS,
} as const;
const UNITS: Record<string, "days" | "weeks" | "months" | "years"> = { D: "days", W: "weeks", M: "months", A: "years" };
const MAX_WINDOWS = 12_000;

/** The bell that ended the last trading day. A day lasts until the next one's extended hours begin. */
export function lastBellMs(calendar: Calendar, nowMs: number): number {
  const extended = withExtendedHours(calendar);
  const next = sessionFrom(extended, nowMs);
  const latest = next.opensMs <= nowMs ? next : sessionBefore(extended, nowMs);
  // Over a weekend or a holiday, the day before has ended too.
  const isOver = nowMs - latest.opensMs >= DAY_MS;
  return sessionBefore(calendar, isOver ? nowMs : latest.opensMs).closesMs;
}

/** Days are trading days, where the market has a bell. */
function shift(timeMs: number, period: string, sign: 1 | -1, calendar: Calendar): number {
  if (period === "all") return sign * Infinity;
  const [count, unit] = period === "intraday" ? [1, "D"] : [Number(period.slice(0, -1)), period.slice(-1)];
  if (unit !== "D" || !calendar.hasBell)
    return DateTime.fromMillis(timeMs, { zone: "utc" })
      .plus({ [UNITS[unit]]: sign * count })
      .toMillis();
  let edgeMs = timeMs;
  for (let left = count; left > 0; left--) {
    const session = sessionFrom(calendar, edgeMs);
    if (sign > 0) edgeMs = session.closesMs;
    else edgeMs = (session.opensMs < edgeMs ? session : sessionBefore(calendar, edgeMs)).opensMs;
  }
  return edgeMs;
}

function rangeOf({ period, start, end }: Span, calendar: Calendar, nowMs: number): [number, number] {
  if (period && start && end) throw malformed("only two of start, end and period may be given");
  const startMs = start === undefined ? undefined : timeOf(start).getTime();
  const endMs = end === undefined ? undefined : timeOf(end).getTime() + (end.length === 10 ? DAY_MS : 0);
  if (Number(startMs) >= Number(endMs)) throw malformed("start must be before end");
  if (startMs !== undefined) return [startMs, endMs ?? (period ? shift(startMs, period, 1, calendar) : nowMs)];
  const toMs = Math.min(endMs ?? nowMs, nowMs);
  return [shift(toMs, period ?? "1M", -1, calendar), toMs];
}

/** None ends before `sinceMs`, except that an account with no window yet gets the last one before it. */
export function windowsOf(
  span: Span,
  stocks: Calendar,
  sinceMs: number,
  nowMs: number,
): { timeframe: Step; windows: Window[] } {
  const intraday = { market_hours: stocks, extended_hours: withExtendedHours(stocks), continuous: ALWAYS_OPEN }[
    span.hours
  ];
  const [wantedMs, untilMs] = rangeOf(span, span.timeframe === "1D" ? stocks : intraday, nowMs);
  const days = (untilMs - wantedMs) / DAY_MS;
  const timeframe = span.timeframe ?? (days < 7 ? "1Min" : days < 28 ? "15Min" : "1D");
  const [calendar, stepMs] = [timeframe === "1D" ? stocks : intraday, STEP_MS[timeframe]];
  const toMs = Math.min(untilMs, nowMs);
  const hasTraded = sessionFrom(calendar, sinceMs).opensMs < nowMs && sinceMs < nowMs;
  const isOpen = sessionFrom(calendar, nowMs).opensMs < nowMs;
  const lastMs = (isOpen ? nowMs : sessionBefore(calendar, nowMs).closesMs) - 1;
  const fromMs = Math.max(wantedMs, hasTraded ? sinceMs : lastMs);
  const windows: Window[] = [];
  for (
    let session = sessionFrom(calendar, fromMs);
    session.opensMs < toMs;
    session = sessionFrom(calendar, session.closesMs)
  ) {
    const first = Math.max(0, Math.floor((fromMs - session.opensMs) / stepMs));
    for (
      let opensMs = session.opensMs + first * stepMs;
      opensMs < Math.min(session.closesMs, toMs);
      opensMs += stepMs
    ) {
      const closesMs = Math.min(opensMs + stepMs, session.closesMs, nowMs);
      if (closesMs > fromMs)
        windows.push({
          opensMs,
          closesMs,
          lastBellMs: sessionBefore(stocks, calendar.hasBell ? session.opensMs : opensMs).closesMs,
        });
    }
    if (windows.length > MAX_WINDOWS)
      throw malformed(
        `the history would have more than ${MAX_WINDOWS} windows: use a shorter period or a longer timeframe`,
      );
  }
  return { timeframe, windows };
}
