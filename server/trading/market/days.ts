// The day of a symbol's latest price, and the day before it.
import type { Context } from "../../runtime/context.ts";
import { type Bars, closesMs, countClosed, DAY_MS, sliceBars, TIMEFRAME_MS, type Timeframe } from "../bars.ts";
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

/** The day that begins at `startMs`, from the finer bars that have closed in it. */
async function joinedDay(context: Context, listing: Listing, timeframe: Timeframe, startMs: number): Promise<Bars> {
  const endMs = startMs + DAY_MS;
  const bars = await loadBars(context, listing, timeframe, { fromMs: startMs - TIMEFRAME_MS[timeframe], toMs: endMs });
  const parts = sliceBars(bars, countClosed(bars, timeframe, startMs), countClosed(bars, timeframe, endMs));
  return joinBars(parts, timeframe, { stampOf: () => startMs, shortestMs: DAY_MS });
}

export async function latestDays(context: Context, listing: Listing, quote: Quote): Promise<LatestDays | undefined> {
  const { timeframe, closedAtMs } = quote;
  if (timeframe === "1w") return undefined;
  const days = await recentBars(context, listing, "1d", 2);
  const last = sliceBars(days, -1);
  const lastCloseMs = closesMs(last, 0, "1d") || 0;
  // Without a bell, imported days may begin at a local midnight.
  const phaseMs = calendarOf(listing).hasBell ? 0 : lastCloseMs;
  const startOf = (closeMs: number): number => nextStepMs(closeMs - 1, DAY_MS, phaseMs) - DAY_MS;
  const startMs = startOf(closedAtMs);
  if (timeframe === "1d" || lastCloseMs > startMs) return { latest: last, previous: sliceBars(days, 0, -1) };

  const latest = await joinedDay(context, listing, timeframe, startMs);
  if (listing.source !== "imported") return { latest, previous: last };
  // Imported daily candles may end days before the finer ones.
  const before = await recentBars(context, listing, timeframe, 1, startMs - TIMEFRAME_MS[timeframe] + 1);
  const previousMs = startOf(closesMs(before, 0, timeframe));
  return {
    latest,
    previous: previousMs >= lastCloseMs ? await joinedDay(context, listing, timeframe, previousMs) : last,
  };
}
