// A symbol's prices as finely as the market has them. Orders meet these bars, and decisions are graded on them.
import type { Context } from "../../runtime/context.ts";
import {
  type BarHours,
  type Bars,
  barsFromRows,
  closesMs,
  countClosed,
  DAY_MS,
  firstIndexFrom,
  opensMs,
  sliceBars,
  TIMEFRAME_MS,
  type Timeframe,
} from "../bars.ts";
import type { Prices } from "../levels.ts";
import { LATEST_CLOSE_MS, nextCloseMs } from "./hours.ts";
import type { Listing } from "./listing.ts";
import { loadBars, lookAheadMs } from "./load.ts";
import { nativeTimeframes } from "./series.ts";

export interface TapeBar extends Prices {
  opensMs: number;
  closesMs: number;
  volume: number;
}

type Timed = Bars & { hours: BarHours };

export interface Tape extends Timed {
  /** The first time after these bars at which another may close. */
  nextMs: number;
}

/** Bounds what one read holds beyond the present, however far the clock jumps. */
const LOOK_AHEAD_BARS = 1_440;

export function tapeBarAt({ open, high, low, close, volume, hours }: Timed, index: number): TapeBar {
  const prices = { open: open[index], high: high[index], low: low[index], close: close[index] };
  return { ...prices, volume: volume[index], opensMs: hours.opens[index], closesMs: hours.closes[index] };
}

function timed(bars: Bars, timeframe: Timeframe): Timed {
  const barMs = TIMEFRAME_MS[timeframe];
  if (bars.hours) return { ...bars, hours: bars.hours };
  const closes = new Float64Array(bars.time.length);
  for (let at = 0; at < closes.length; at++) closes[at] = bars.time[at] + barMs;
  return { ...bars, hours: { opens: bars.time, closes } };
}

/** A coarse bar counts whole where there are no finer ones. If they stop short of its close, it gives just that. */
function fillGaps(fine: Timed, coarse: Timed): Timed {
  const added: TapeBar[] = [];
  for (let index = 0; index < coarse.time.length; index++) {
    const bar = tapeBarAt(coarse, index);
    const lastCloseMs = fine.hours.closes[firstIndexFrom({ time: fine.hours.opens }, bar.closesMs) - 1];
    const { close } = bar;
    if (!(lastCloseMs > bar.opensMs)) added.push(bar);
    else if (lastCloseMs < bar.closesMs)
      added.push({ ...bar, opensMs: lastCloseMs, open: close, high: close, low: close, volume: 0 });
  }
  if (added.length === 0) return fine;
  const rows = [...Array.from(fine.time, (_, index) => tapeBarAt(fine, index)), ...added]
    .sort((a, b) => a.closesMs - b.closesMs)
    .map((bar) => ({ ...bar, time: bar.opensMs }));
  const bars = barsFromRows(rows);
  return { ...bars, hours: { opens: bars.time, closes: Float64Array.from(rows, (row) => row.closesMs) } };
}

/** Shortest first. Only imported candles of one timeframe can cover a time that those of another do not. */
async function timeframesFrom(context: Context, listing: Listing, fromMs: number): Promise<readonly Timeframe[]> {
  if (listing.source === "imported") return nativeTimeframes(context, listing);
  const held = await nativeTimeframes({ ...context, now: new Date(fromMs) }, listing);
  return (held.length > 0 ? held : await nativeTimeframes(context, listing)).slice(0, 1);
}

/**
 * The bars that close after `afterMs` and by the context's time. A timer may give a later `untilMs`, and then gets
 * some of the bars up to there as well, to choose when to wake.
 */
export async function readTape(context: Context, listing: Listing, afterMs: number, untilMs?: number): Promise<Tape> {
  const nowMs = context.now.getTime();
  const timeframes = await timeframesFrom(context, listing, afterMs);
  const [finest = "1d"] = timeframes;
  const wantedMs = Math.min(untilMs ?? nowMs, nowMs + LOOK_AHEAD_BARS * TIMEFRAME_MS[finest]);
  const horizonMs = await lookAheadMs(context, listing, wantedMs);
  // The same reading of the clock shares what has been looked up under it.
  const ahead = horizonMs === nowMs ? context : { ...context, now: new Date(horizonMs) };
  const layers: Timed[] = [];
  let coveredFromMs = afterMs;
  let nextMs = Math.max(horizonMs, nowMs) + 7 * DAY_MS;
  for (const timeframe of timeframes.toReversed()) {
    const fromMs = coveredFromMs - TIMEFRAME_MS[timeframe] - LATEST_CLOSE_MS;
    const loaded = await loadBars(ahead, listing, timeframe, { fromMs });
    const lastStampMs = loaded.time.at(-1);
    const bars = sliceBars(loaded, countClosed(loaded, timeframe, coveredFromMs));
    // Finer bars are read for the whole of a coarse one, to see whether they cover it.
    coveredFromMs = Math.min(coveredFromMs, opensMs(bars, 0) ?? Infinity);
    layers.push(timed(bars, timeframe));
    nextMs = Math.min(nextMs, nextCloseMs(listing, timeframe, Math.max(horizonMs, nowMs), lastStampMs));
  }
  const merged = layers.length > 0 ? layers.reduceRight(fillGaps) : timed(barsFromRows([]), finest);
  return { ...timed(sliceBars(merged, countClosed(merged, finest, afterMs)), finest), nextMs };
}

/** When the first bar after `atMs` closes. If none does within two weeks, the end of those. */
export async function firstCloseAfter(context: Context, listing: Listing, atMs: number): Promise<number> {
  let firstMs = atMs + 14 * DAY_MS;
  for (const timeframe of await nativeTimeframes(context, listing)) {
    const bars = await loadBars(context, listing, timeframe, { fromMs: atMs - TIMEFRAME_MS[timeframe], toMs: firstMs });
    firstMs = Math.min(firstMs, closesMs(bars, countClosed(bars, timeframe, atMs), timeframe) || firstMs);
  }
  return firstMs;
}
