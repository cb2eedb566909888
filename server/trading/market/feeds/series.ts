import type { Db } from "../../../runtime/database/schema.ts";
import { type Bars, barOpenMs, TIMEFRAME_MS, type Timeframe } from "../../bars.ts";
import type { Listing } from "../listing.ts";
import type { Series } from "../series.ts";
import { ensureSeries } from "../store.ts";
import { planRead, readThroughCache } from "./cache.ts";
import { SETTLE_MS } from "./chunks.ts";
import { earliestMs, type Feed } from "./feed.ts";
import { firstCachedMs } from "./queries.ts";

/** The timeframes of which the feed still has the last bar that had closed at `atMs`, shortest first. */
export function timeframesAt(feed: Feed, atMs: number): Timeframe[] {
  return feed.timeframes.filter(
    (timeframe) => atMs - feed.maxClosedMs - 2 * TIMEFRAME_MS[timeframe] > Date.now() - feed.keptMs(timeframe),
  );
}

/** The feed's `base` bars, from the start of the first whole bar of `wanted` that it or the cache holds. */
export async function openFeedSeries(
  db: Db,
  feed: Feed,
  { market, symbol }: Listing,
  base: Timeframe,
  wanted: Timeframe,
): Promise<Series> {
  const cached = await ensureSeries(db, { market, symbol, timeframe: base, origin: feed.name });
  const isWindowed = Number.isFinite(feed.keptMs(base));
  const heldFromMs = Math.min(earliestMs(feed, base), isWindowed ? await firstCachedMs(db, cached) : Infinity);
  const firstMs = isWindowed && base !== wanted ? barOpenMs(heldFromMs - 1, wanted) + TIMEFRAME_MS[wanted] : heldFromMs;
  // A larger bar is not finished while its last part may still be held back.
  const endMs = Date.now() - TIMEFRAME_MS[base] + 1 - (base === wanted ? 0 : SETTLE_MS);
  return {
    firstMs,
    endMs,
    read: (fromMs, toMs): Promise<Bars> => readThroughCache(db, feed, cached, Math.max(fromMs, heldFromMs), toMs),
    async checkReadable(fromMs, toMs): Promise<void> {
      await planRead(db, feed, cached, Math.max(fromMs, firstMs), Math.min(toMs, endMs));
    },
  };
}
