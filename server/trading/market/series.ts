import type { Context } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";
import { threadOf } from "../../runtime/jobs/job.ts";
import { runInThread } from "../../runtime/threads.ts";
import { type Bars, barOpenMs, barsBetween, DAY_MS, TIMEFRAME_MS, TIMEFRAMES, type Timeframe } from "../bars.ts";
import { calendarOf } from "../instruments/instrument.ts";
import { type Layer, seriesWithEvents } from "./events/imported.ts";
import { feedOf } from "./feeds/configured.ts";
import { openFeedSeries, timeframesAt } from "./feeds/series.ts";
import { LATEST_CLOSE_MS, mayHaveHours, sessionOfBar, withHours } from "./hours.ts";
import type { Listing } from "./listing.ts";
import { firstUnfinishedMs, resample, resamplesToSessions } from "./resample.ts";
import { firstSimulatedMs, simulateBars, simulateBarsTask } from "./simulated/bars.ts";
import { type CatalogueEntry, catalogueEntry } from "./simulated/catalogue.ts";
import { worldOf } from "./simulated/world.ts";
import { adjustForSplits, inEffect } from "./splits.ts";
import { readChunks, unpack } from "./store.ts";
import { eventsOf, type ImportedSeries, importedFor } from "./stored.ts";

/** One symbol at one timeframe, from its one source. It does not stop at the clock: `load.ts` applies that. */
export interface Series {
  /** No bar opens before `firstMs`, or at or after `endMs`. */
  firstMs: number;
  endMs: number;
  /** Where it is known without reading. */
  maxBars?: number;
  /** Whether its bars have `hours`. */
  hasHours?: boolean;
  /** The bars whose stamps lie in [fromMs, toMs). */
  read(fromMs: number, toMs: number): Promise<Bars>;
  /** Throws if `read` would refuse the range. */
  checkReadable?(fromMs: number, toMs: number): Promise<void>;
}

const LONG_RANGE_MS: number = 500 * DAY_MS;

/** The timeframes that the source itself holds at the context's time, shortest first. Larger ones are resampled. */
export async function nativeTimeframes(context: Context, listing: Listing): Promise<readonly Timeframe[]> {
  if (listing.source === "simulated") return TIMEFRAMES;
  if (listing.source === "feed") {
    const feed = await feedOf(context.runtime.settings, listing.market);
    return feed ? timeframesAt(feed, context.now.getTime()) : [];
  }
  const stored = await importedFor(context, listing);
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

/** For a series whose bars' stamps do not say when they open and close. */
function timed(series: Series, listing: Listing, timeframe: Timeframe, timezone: string | null = null): Series {
  const calendar = calendarOf(listing);
  const isLocal = listing.source === "imported" && !calendar.hasBell;
  if (!mayHaveHours(calendar, timeframe) || !(calendar.hasBell || isLocal)) return series;
  // A day of local time ends where the next begins.
  const beyondMs = isLocal ? TIMEFRAME_MS[timeframe] + LATEST_CLOSE_MS : 0;
  return {
    ...series,
    hasHours: true,
    read: async (fromMs, toMs): Promise<Bars> =>
      barsBetween(withHours(await series.read(fromMs, toMs + beyondMs), timeframe, calendar, timezone), fromMs, toMs),
  };
}

/** A larger bar that the data stops in the middle of is unfinished, and is left out. */
function resampled(series: Series, listing: Listing, base: Timeframe, timeframe: Timeframe, dataEndMs: number): Series {
  if (base === timeframe) return series;
  const calendar = calendarOf(listing);
  return {
    ...series,
    firstMs: barOpenMs(series.firstMs, timeframe),
    endMs: firstUnfinishedMs(calendar, timeframe, dataEndMs),
    hasHours: resamplesToSessions(calendar, timeframe),
    async read(fromMs, toMs): Promise<Bars> {
      const parts = await series.read(
        barOpenMs(fromMs, timeframe) - TIMEFRAME_MS[base] + 1 - (series.hasHours ? LATEST_CLOSE_MS : 0),
        barOpenMs(toMs - 1, timeframe) + TIMEFRAME_MS[timeframe],
      );
      return barsBetween(resample(parts, base, timeframe, calendar), fromMs, toMs);
    },
  };
}

/** Bars from before a split are restated in today's shares, once its time has come. */
function layerOf({ db, now }: Context, listing: Listing, stored: ImportedSeries): Layer {
  const { timeframe, timezone, bars: maxBars } = stored;
  const readStored = async (fromMs: number, toMs: number): Promise<Bars> =>
    barsBetween(unpack(await readChunks(db, stored, fromMs, toMs)), fromMs, toMs);
  const extent = { firstMs: Number(stored.first_ms), endMs: Number(stored.last_ms) + 1, maxBars };
  const asStored = timed({ ...extent, read: readStored }, listing, timeframe, timezone);
  const splits = inEffect(stored.splits, now.getTime());
  const read = async (fromMs: number, toMs: number): Promise<Bars> =>
    adjustForSplits(await asStored.read(fromMs, toMs), timeframe, splits);
  return { timeframe, series: { ...asStored, read } };
}

async function openImported(context: Context, listing: Listing, timeframe: Timeframe): Promise<Series> {
  const layers = (await importedFor(context, listing))
    .map((stored) => layerOf(context, listing, stored))
    .sort((a, b) => TIMEFRAME_MS[a.timeframe] - TIMEFRAME_MS[b.timeframe]);
  const held = layers.map((layer) => layer.timeframe);
  const base = baseOf(listing, timeframe, held);
  const series = seriesWithEvents(layers[held.indexOf(base)], layers, await eventsOf(context, listing));
  const lastMs = series.endMs - 1;
  const dataEndMs = sessionOfBar(calendarOf(listing), base, lastMs)?.closesMs ?? lastMs + TIMEFRAME_MS[base];
  return resampled(series, listing, base, timeframe, dataEndMs);
}

async function openSimulated(
  context: Context,
  listing: Listing,
  entry: CatalogueEntry,
  timeframe: Timeframe,
): Promise<Series> {
  const world = await worldOf(entry, context.runtime.seed, await eventsOf(context, listing));
  const read = (fromMs: number, toMs: number): Promise<Bars> =>
    // A job's long range is made off the request thread. A request's is not, since the threads may be busy for long.
    "jobId" in context && toMs - fromMs > LONG_RANGE_MS
      ? runInThread(simulateBarsTask, [entry, timeframe, fromMs, toMs, world], threadOf(context))
      : simulateBars(entry, timeframe, fromMs, toMs, world);
  return simulatedSeries(listing, entry, timeframe, read);
}

/** `read` makes the bars. */
export function simulatedSeries(
  listing: Listing,
  entry: CatalogueEntry,
  timeframe: Timeframe,
  read: Series["read"],
): Series {
  const series = { firstMs: firstSimulatedMs(entry), endMs: Number.POSITIVE_INFINITY, read };
  return TIMEFRAME_MS[timeframe] < DAY_MS ? series : timed(series, listing, timeframe);
}

export async function openSeries(context: Context, listing: Listing, timeframe: Timeframe): Promise<Series> {
  const { db, runtime } = context;
  const { market, symbol, source } = listing;
  const entry = source === "simulated" && catalogueEntry(market, symbol);
  if (entry) return openSimulated(context, listing, entry, timeframe);
  const feed = source === "feed" && (await feedOf(runtime.settings, market));
  if (!feed) return openImported(context, listing, timeframe);
  const base = baseOf(listing, timeframe, feed.timeframes);
  const series = await openFeedSeries(db, feed, listing, base, timeframe);
  const dataEndMs = barOpenMs(series.endMs - 1 + TIMEFRAME_MS[base], base);
  return resampled(timed(series, listing, base), listing, base, timeframe, dataEndMs);
}
