import { Failure } from "../../../runtime/failure.ts";
import { type Bars, DAY_MS, HOUR_MS, TIMEFRAME_MS, TIMEFRAMES, type Timeframe } from "../../bars.ts";
import { ALWAYS_OPEN, type Calendar, openMsBetween } from "../../instruments/calendars.ts";
import { calendarOf } from "../../instruments/instrument.ts";
import type { Market } from "../listing.ts";

/** Bars are missing from the close of one bar to the open of the next. */
export interface Gap {
  fromMs: number;
  toMs: number;
  missingBars: number;
}

/** With fewer bars, wide spacing may be chance. */
const BARS_TO_JUDGE = 10;

/** Days and weeks stamped in local time come an hour short when summer time starts. */
export function shortestStepMs(timeframe: Timeframe): number {
  const durationMs = TIMEFRAME_MS[timeframe];
  return durationMs >= DAY_MS ? durationMs - HOUR_MS : durationMs;
}

/** The file's timeframe: the stated one, checked against the spacing of the bars, or else what that spacing shows. */
export function checkSpacing({ time }: Bars, lines: ArrayLike<number>, stated: Timeframe | undefined): Timeframe {
  let closest = 1;
  for (let at = 2; at < time.length; at++)
    if (time[at] - time[at - 1] < time[closest] - time[closest - 1]) closest = at;
  const stepMs = time[closest] - time[closest - 1];
  const shown = TIMEFRAMES.find(
    (timeframe) => stepMs >= shortestStepMs(timeframe) && stepMs <= TIMEFRAME_MS[timeframe],
  );
  const isTooWide = stated && time.length >= BARS_TO_JUDGE && stepMs > TIMEFRAME_MS[stated];
  const timeframe = stated ?? shown;
  if (timeframe && !isTooWide && !(stepMs < shortestStepMs(timeframe))) return timeframe;
  if (time.length < 2) throw new Failure("invalid", "One bar does not show its timeframe. Set timeframe.");
  const found = `The closest bars, on lines ${lines[closest - 1]} and ${lines[closest]}, are ${stepMs / 60_000} minutes apart`;
  const advice = shown ? `Set timeframe to ${shown}.` : `The timeframes are ${TIMEFRAMES.join(", ")}.`;
  throw new Failure("invalid", `${found}${stated ? `, so these are not ${stated} bars` : ""}. ${advice}`, {
    details: { line: lines[closest] },
  });
}

/** Only bars that the market was open for count as missing. */
function missingBetween(calendar: Calendar, timeframe: Timeframe, fromMs: number, toMs: number): number {
  const barMs = TIMEFRAME_MS[timeframe];
  const slots = Math.round((toMs - fromMs) / barMs);
  if (slots <= 0 || calendar === ALWAYS_OPEN || timeframe === "1w") return slots;
  if (timeframe === "1d") {
    const firstDay = Math.floor((fromMs + DAY_MS / 12) / DAY_MS);
    return Array.from({ length: slots }, (_, later) => calendar.sessionOn(firstDay + later)).filter(Boolean).length;
  }
  const openMs = openMsBetween(calendar, fromMs, toMs);
  // Brokers' clocks and holidays move the ends of a forex or futures week by a few hours.
  const isWeekend = !calendar.hasBell && toMs - fromMs - openMs > DAY_MS && openMs <= 4 * HOUR_MS;
  return isWeekend ? 0 : Math.floor(openMs / barMs);
}

export function findGaps({ time }: Bars, timeframe: Timeframe, market: Market): Gap[] {
  const calendar = calendarOf({ market, source: "imported" });
  const gaps: Gap[] = [];
  for (let at = 1; at < time.length; at++) {
    const [fromMs, toMs] = [time[at - 1] + TIMEFRAME_MS[timeframe], time[at]];
    const missingBars = missingBetween(calendar, timeframe, fromMs, toMs);
    if (missingBars > 0) gaps.push({ fromMs, toMs, missingBars });
  }
  return gaps;
}
