// Reading the market. Nothing here returns a bar that closes after `context.now`.
import type { Context } from "../../runtime/context.ts";
import { Failure } from "../../runtime/failure.ts";
import {
  allocateBars,
  type Bar,
  type Bars,
  barAt,
  closesMs,
  concatBars,
  countClosed,
  DAY_MS,
  sliceBars,
  TIMEFRAME_MS,
  type Timeframe,
} from "../bars.ts";
import { LATEST_CLOSE_MS } from "./hours.ts";
import type { Listing } from "./listing.ts";
import { nativeTimeframes, openSeries, type Series } from "./series.ts";
import { splitsOf } from "./stored.ts";

/** Bars whose stamps lie in [fromMs, toMs). An end that is left out is the series' own. */
export interface BarRange {
  fromMs?: number;
  toMs?: number;
}

export interface Quote {
  price: number;
  /** The bar whose close is the price. */
  bar: Bar;
  timeframe: Timeframe;
  closedAtMs: number;
}

/** 144 MB of bars. */
const MAX_LOADED_BARS = 3_000_000;

/** Bars with an earlier stamp have closed by `nowMs`, and no other has. */
async function cutOffMs(series: Series, timeframe: Timeframe, nowMs: number): Promise<number> {
  const plainMs = nowMs - TIMEFRAME_MS[timeframe] + 1;
  if (!series.hasHours) return plainMs;
  const [fromMs, toMs] = [Math.max(series.firstMs, plainMs - LATEST_CLOSE_MS), Math.min(series.endMs, nowMs + 1)];
  const recent = fromMs < toMs ? await series.read(fromMs, toMs) : allocateBars(0);
  const closed = countClosed(recent, timeframe, nowMs);
  return Math.min(recent.time[closed] ?? Infinity, Math.max(plainMs, (recent.time[closed - 1] ?? -Infinity) + 1));
}

/** Every bar that closes after the context's time has this stamp or a later one, and no other bar does. */
export async function firstUnclosedMs(context: Context, listing: Listing, timeframe: Timeframe): Promise<number> {
  return cutOffMs(await openSeries(context, listing, timeframe), timeframe, context.now.getTime());
}

/** How far towards `wantedMs` a timer may read. Beyond a split that has not been applied, prices are on another scale. */
export async function lookAheadMs(context: Context, listing: Listing, wantedMs: number): Promise<number> {
  const coming = (await splitsOf(context, listing)).find(({ isApplied }) => !isApplied);
  return Math.min(wantedMs, coming?.atMs ?? Infinity);
}

async function clamp(
  { now }: Pick<Context, "now">,
  series: Series,
  timeframe: Timeframe,
  range: BarRange,
): Promise<Required<BarRange>> {
  const wantedMs = Math.min(range.toMs ?? Infinity, series.endMs);
  const isLongClosed = wantedMs <= now.getTime() - TIMEFRAME_MS[timeframe] - LATEST_CLOSE_MS;
  const toMs = isLongClosed ? wantedMs : Math.min(wantedMs, await cutOffMs(series, timeframe, now.getTime()));
  return { fromMs: Math.min(toMs, Math.max(range.fromMs ?? -Infinity, series.firstMs)), toMs };
}

function estimate(series: Series, timeframe: Timeframe, { fromMs, toMs }: Required<BarRange>): number {
  return Math.min(series.maxBars ?? Infinity, Math.ceil((toMs - fromMs) / TIMEFRAME_MS[timeframe]));
}

/** Reads back in widening steps, since nights, weekends and gaps hold no bars. */
async function readBefore(
  series: Series,
  listing: Listing,
  timeframe: Timeframe,
  beforeMs: number,
  count: number,
): Promise<Bars> {
  let bars = allocateBars(0);
  let spanMs = count * TIMEFRAME_MS[timeframe];
  for (let toMs = beforeMs; bars.time.length < count && toMs > series.firstMs; spanMs *= 2) {
    const fromMs = Math.max(toMs - spanMs, series.firstMs);
    const earlier = await series.read(fromMs, toMs);
    // A feed does not say when a symbol was listed; a silent week is taken for that.
    if (listing.source === "feed" && earlier.time.length === 0 && spanMs > 7 * DAY_MS) break;
    bars = concatBars([earlier, bars]);
    toMs = fromMs;
  }
  return sliceBars(bars, Math.max(0, bars.time.length - count));
}

/**
 * Without reading its bars: the part of the range that the series can cover, and at most how many bars lie in it.
 * It throws as `loadBars` would for a timeframe that cannot be made.
 */
export async function measureBars(
  context: Context,
  listing: Listing,
  timeframe: Timeframe,
  range: BarRange = {},
): Promise<Required<BarRange> & { maxBars: number }> {
  const series = await openSeries(context, listing, timeframe);
  const covered = await clamp(context, series, timeframe, range);
  return { ...covered, maxBars: estimate(series, timeframe, covered) };
}

/** The closed bars in the range, after up to `warmupBars` bars that precede it. */
export async function loadBars(
  context: Context,
  listing: Listing,
  timeframe: Timeframe,
  range: BarRange & { warmupBars?: number } = {},
): Promise<Bars> {
  return readClosedBars(context, await openSeries(context, listing, timeframe), listing, timeframe, range);
}

/** `loadBars`, for a series that is already open. */
export async function readClosedBars(
  clock: Pick<Context, "now">,
  series: Series,
  listing: Listing,
  timeframe: Timeframe,
  range: BarRange & { warmupBars?: number },
): Promise<Bars> {
  const covered = await clamp(clock, series, timeframe, range);
  const { warmupBars = 0 } = range;
  if (estimate(series, timeframe, covered) + warmupBars > MAX_LOADED_BARS) {
    const limit = MAX_LOADED_BARS.toLocaleString("en");
    throw new Failure(
      "invalid",
      `The range holds more than ${limit} bars of ${timeframe}. Shorten it, or use a larger timeframe.`,
    );
  }
  const bars = covered.fromMs < covered.toMs ? await series.read(covered.fromMs, covered.toMs) : allocateBars(0);
  return warmupBars > 0
    ? concatBars([await readBefore(series, listing, timeframe, covered.fromMs, warmupBars), bars])
    : bars;
}

/** The last `count` closed bars, of those that open before `beforeMs`. */
export function recentBars(
  context: Context,
  listing: Listing,
  timeframe: Timeframe,
  count: number,
  beforeMs = Infinity,
): Promise<Bars> {
  return loadBars(context, listing, timeframe, { fromMs: beforeMs, toMs: beforeMs, warmupBars: count });
}

/** The close of the finest closed bar; of a coarser one only where imported fine candles end earlier. */
export async function latestQuote(context: Context, listing: Listing): Promise<Quote | undefined> {
  const timeframes = await nativeTimeframes(context, listing);
  let latest: Quote | undefined;
  for (const timeframe of listing.source === "imported" ? timeframes : timeframes.slice(0, 1)) {
    const bars = await recentBars(context, listing, timeframe, 1);
    const closedAtMs = closesMs(bars, 0, timeframe);
    if (closedAtMs > (latest?.closedAtMs ?? -Infinity))
      latest = { price: bars.close[0], bar: barAt(bars, 0), timeframe, closedAtMs };
  }
  return latest;
}
