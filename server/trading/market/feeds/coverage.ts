// Says where a feed gave fewer bars than were asked for.

import type { Context } from "../../../runtime/context.ts";
import { utcMinute } from "../../../runtime/time/timestamp.ts";
import { type Bars, firstIndexFrom, TIMEFRAME_MS, type Timeframe } from "../../bars.ts";
import type { Listing } from "../listing.ts";
import type { BarRange } from "../load.ts";
import { feedOf } from "./configured.ts";

function minuteOf(timeMs: number): string {
  return `${utcMinute(timeMs)} UTC`;
}

/** `bars` may start with a warm-up. There is nothing to say of a series that is not a feed's. */
export async function coverageWarnings(
  { now, runtime }: Context,
  { market, symbol, source }: Listing,
  timeframe: Timeframe,
  { fromMs = -Infinity, toMs = Infinity }: BarRange,
  bars: Bars,
): Promise<string[]> {
  const feed = source === "feed" && (await feedOf(runtime.settings, market));
  if (!feed) return [];
  const { time } = bars;
  const durationMs = TIMEFRAME_MS[timeframe];
  const subject = `The ${feed.name} feed's ${timeframe} bars of ${symbol}`;
  if (firstIndexFrom(bars, fromMs) === time.length) return [`${subject} have none in the range.`];
  const holeMs = durationMs + feed.maxClosedMs;
  const warnings: string[] = [];

  const base = feed.timeframes.findLast((each) => TIMEFRAME_MS[each] <= durationMs) ?? timeframe;
  const isWindowed = Number.isFinite(feed.keptMs(base));
  if (Number.isFinite(fromMs) ? time[0] - fromMs >= holeMs : isWindowed) {
    const asked = Number.isFinite(fromMs) ? `, later than the ${minuteOf(fromMs)} that was asked for` : "";
    warnings.push(
      `${subject} start at ${minuteOf(time[0])}${asked}.${isWindowed ? " It keeps only recent bars." : ""}`,
    );
  }

  let [gaps, missingMs, firstGapMs] = [0, 0, 0];
  for (let at = 1; at < time.length; at++) {
    const closeMs = time[at - 1] + durationMs;
    if (time[at] - closeMs < holeMs) continue;
    if (gaps++ === 0) firstGapMs = closeMs;
    missingMs += time[at] - closeMs;
  }
  if (gaps > 0) {
    const size = `${gaps === 1 ? "a gap" : `${gaps} gaps`} of ${Math.round(missingMs / durationMs)} bars`;
    warnings.push(
      `${subject} have ${size}${gaps === 1 ? ", from" : " in all, the first from"} ${minuteOf(firstGapMs)}.`,
    );
  }

  // The bar that closed last may not have been published yet.
  const endMs = Math.min(toMs, Math.min(now.getTime(), Date.now()) - 2 * durationMs);
  const lastCloseMs = time[time.length - 1] + durationMs;
  if (endMs - lastCloseMs >= holeMs)
    warnings.push(`${subject} end at ${minuteOf(lastCloseMs)}, before the range does.`);
  return warnings;
}
