import type { Context } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";
import { threadOf } from "../../runtime/jobs/job.ts";
import { runInThread } from "../../runtime/threads.ts";
import { type Bars, barOpenMs, barsBetween, DAY_MS, TIMEFRAME_MS, TIMEFRAMES, type Timeframe } from "../bars.ts";
import { feedOf } from "./feeds/configured.ts";
import { openFeedSeries, timeframesAt } from "./feeds/series.ts";
import type { Listing } from "./listing.ts";
import { resample } from "./resample.ts";
import { firstSimulatedMs, simulateBars, simulateBarsTask } from "./simulated/bars.ts";
import { catalogueEntry } from "./simulated/catalogue.ts";
import { importedSeries, readChunks, type StoredSeries, unpack } from "./store.ts";

/** One symbol at one timeframe, from its one source. It knows nothing of the clock: `load.ts` applies that. */
export interface Series {
  /** No bar opens before `firstMs`, or at or after `endMs`. */
  firstMs: number;
  endMs: number;
  /** Where it is known without reading. */
  maxBars?: number;
  /** The bars that open in [fromMs, toMs). */
  read(fromMs: number, toMs: number): Promise<Bars>;
  /** Throws if `read` would refuse the range. */
  checkReadable?(fromMs: number, toMs: number): Promise<void>;
}

const LONG_RANGE_MS: number = 500 * DAY_MS;

async function storedFor({ db }: Context, { market, symbol }: Listing): Promise<StoredSeries[]> {
  return (await importedSeries(db, [symbol])).filter((series) => series.market === market);
}

/** The timeframes that the source itself holds at the context's time, shortest first. Larger ones are resampled. */
export async function nativeTimeframes(context: Context, listing: Listing): Promise<readonly Timeframe[]> {
  if (listing.source === "simulated") return TIMEFRAMES;
  if (listing.source === "feed") {
    const feed = await feedOf(context.runtime.settings, listing.market);
    return feed ? timeframesAt(feed, context.now.getTime()) : [];
  }
  const stored = await storedFor(context, listing);
  return TIMEFRAMES.filter((timeframe) => stored.some((series) => series.timeframe === timeframe));
}

function baseOf(listing: Listing, wanted: Timeframe, held: readonly Timeframe[]): Timeframe {
  const base = TIMEFRAMES.findLast(
    (timeframe) => held.includes(timeframe) && TIMEFRAME_MS[timeframe] <= TIMEFRAME_MS[wanted],
  );
  if (base) return base;
  const message = `${listing.symbol} has ${listing.source} candles of ${held.join(", ") || "no timeframe"}, from which ${wanted} bars cannot be made.`;
  throw new Failure("invalid", `${message} Use a larger timeframe, or import finer candles.`, {
    details: { cause: "timeframe_too_fine" },
  });
}

/** A larger bar that the data stops in the middle of is unfinished, and is left out. */
function resampled(series: Series, listing: Listing, base: Timeframe, timeframe: Timeframe): Series {
  if (base === timeframe) return series;
  const [baseMs, durationMs] = [TIMEFRAME_MS[base], TIMEFRAME_MS[timeframe]];
  const weekendMs = timeframe === "1w" && listing.market !== "Crypto" ? 2 * DAY_MS : 0;
  return {
    firstMs: barOpenMs(series.firstMs, timeframe),
    maxBars: series.maxBars,
    checkReadable: series.checkReadable,
    endMs: barOpenMs(series.endMs - 1 + baseMs + weekendMs, timeframe),
    async read(fromMs, toMs): Promise<Bars> {
      const parts = await series.read(
        barOpenMs(fromMs, timeframe) - baseMs + 1,
        barOpenMs(toMs - 1, timeframe) + durationMs - baseMs + 1,
      );
      return barsBetween(resample(parts, base, timeframe), fromMs, toMs);
    },
  };
}

export async function openSeries(context: Context, listing: Listing, timeframe: Timeframe): Promise<Series> {
  const { db, runtime } = context;
  const { market, symbol, source } = listing;
  const entry = source === "simulated" && catalogueEntry(market, symbol);
  if (entry) {
    const read = (fromMs: number, toMs: number): Promise<Bars> =>
      // A job's long range is made off the request thread. A request's is not, since the threads may be busy for long.
      "jobId" in context && toMs - fromMs > LONG_RANGE_MS
        ? runInThread(simulateBarsTask, [entry, timeframe, fromMs, toMs], threadOf(context))
        : simulateBars(entry, timeframe, fromMs, toMs);
    return { firstMs: firstSimulatedMs(entry), endMs: Number.POSITIVE_INFINITY, read };
  }
  const feed = source === "feed" && (await feedOf(runtime.settings, market));
  if (feed) {
    const base = baseOf(listing, timeframe, feed.timeframes);
    return resampled(await openFeedSeries(db, feed, listing, base, timeframe), listing, base, timeframe);
  }
  const all = await storedFor(context, listing);
  const base = baseOf(
    listing,
    timeframe,
    all.map((series) => series.timeframe),
  );
  const [stored] = all.filter((series) => series.timeframe === base);
  const read = async (fromMs: number, toMs: number): Promise<Bars> =>
    barsBetween(unpack(await readChunks(db, stored, fromMs, toMs)), fromMs, toMs);
  return resampled(
    { firstMs: Number(stored.first_ms), endMs: Number(stored.last_ms) + 1, maxBars: stored.bars, read },
    listing,
    base,
    timeframe,
  );
}
