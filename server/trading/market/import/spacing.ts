import { Failure } from "../../../runtime/failure.ts";
import { type Bars, DAY_MS, HOUR_MS, TIMEFRAME_MS, TIMEFRAMES, type Timeframe } from "../../bars.ts";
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

/** Outside crypto, a night or a long weekend is no gap. */
function isClosedMarket(market: Market, fromMs: number, toMs: number): boolean {
  if (market === "Crypto") return false;
  const [firstDay, lastDay] = [Math.floor(fromMs / DAY_MS), Math.floor(toMs / DAY_MS)];
  // Day 2 of the epoch was a Saturday.
  const spansWeekend = Math.floor((lastDay - 2) / 7) > Math.floor((firstDay - 3) / 7);
  if (spansWeekend) return toMs - fromMs < 4 * DAY_MS;
  return market === "USStock" && lastDay === firstDay + 1 && toMs - fromMs < DAY_MS;
}

export function findGaps({ time }: Bars, timeframe: Timeframe, market: Market): Gap[] {
  const durationMs = TIMEFRAME_MS[timeframe];
  const gaps: Gap[] = [];
  for (let at = 1; at < time.length; at++) {
    const [fromMs, toMs] = [time[at - 1] + durationMs, time[at]];
    const missingBars = Math.round((toMs - fromMs) / durationMs);
    if (missingBars > 0 && !isClosedMarket(market, fromMs, toMs)) gaps.push({ fromMs, toMs, missingBars });
  }
  return gaps;
}
