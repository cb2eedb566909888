// The day of a symbol's latest price, and the day before it.
import type { Context } from "../../runtime/context.ts";
import { type Bars, closesMs, countClosed, DAY_MS, sliceBars, TIMEFRAME_MS } from "../bars.ts";
import { calendarOf } from "../instruments/instrument.ts";
import { nextStepMs } from "./hours.ts";
import type { Listing } from "./listing.ts";
import { loadBars, type Quote, recentBars } from "./load.ts";
import { joinBars } from "./resample.ts";

/** Each holds one daily bar, or none. */
export interface LatestDays {
  /** Until the day closes, it is made of the bars that have closed in it. */
  latest: Bars;
  previous: Bars;
}

export async function latestDays(context: Context, listing: Listing, quote: Quote): Promise<LatestDays | undefined> {
  const { timeframe, closedAtMs } = quote;
  if (timeframe === "1w") return undefined;
  const days = await recentBars(context, listing, "1d", 2);
  const last = sliceBars(days, -1);
  const lastCloseMs = closesMs(last, 0, "1d");
  // Without a bell, imported days may begin at a local midnight.
  const phaseMs = calendarOf(listing).hasBell ? 0 : lastCloseMs || 0;
  const startMs = nextStepMs(closedAtMs - 1, DAY_MS, phaseMs) - DAY_MS;
  if (timeframe === "1d" || lastCloseMs > startMs) return { latest: last, previous: sliceBars(days, 0, -1) };

  const bars = await loadBars(context, listing, timeframe, { fromMs: startMs - TIMEFRAME_MS[timeframe] });
  const parts = sliceBars(bars, countClosed(bars, timeframe, startMs));
  return { latest: joinBars(parts, timeframe, { stampOf: () => startMs, shortestMs: DAY_MS }), previous: last };
}
