import { allocateBars, type Bars, barOpenMs, sliceBars, TIMEFRAME_MS, type Timeframe } from "../bars.ts";

/**
 * Joins bars into larger ones on the UTC grid. A bar goes to the larger bar in which it closes, so that one that is
 * off the grid (09:30 to 10:30) never shows a price early.
 */
export function resample(bars: Bars, from: Timeframe, to: Timeframe): Bars {
  const count = bars.time.length;
  const spanMs = count === 0 ? 0 : bars.time[count - 1] - bars.time[0];
  const joined = allocateBars(Math.min(count, Math.ceil(spanMs / TIMEFRAME_MS[to]) + 1));
  let last = -1;
  for (let at = 0; at < count; at++) {
    const openMs = barOpenMs(bars.time[at] + TIMEFRAME_MS[from] - 1, to);
    if (openMs !== joined.time[last]) {
      last += 1;
      joined.time[last] = openMs;
      joined.open[last] = bars.open[at];
      joined.high[last] = bars.high[at];
      joined.low[last] = bars.low[at];
    }
    joined.high[last] = Math.max(joined.high[last], bars.high[at]);
    joined.low[last] = Math.min(joined.low[last], bars.low[at]);
    joined.close[last] = bars.close[at];
    joined.volume[last] += bars.volume[at];
  }
  return sliceBars(joined, 0, last + 1);
}
