// What a feed's answer adds to a cached chunk, what of it is final, and when to ask again. No I/O.
import { Failure } from "../../../runtime/failure.ts";
import {
  type Bar,
  type Bars,
  barAt,
  barsFromRows,
  DAY_MS,
  HOUR_MS,
  MINUTE_MS,
  TIMEFRAME_MS,
  type Timeframe,
} from "../../bars.ts";
import { chunkSpanMs, pack, unpack } from "../store.ts";
import type { Feed } from "./feed.ts";
import type { FeedChunk } from "./queries.ts";

/** With no later bar to show that the feed has moved on, a bar is held back for this long after its close. */
export const SETTLE_MS = 15_000;
/** A bar that was read just after its close is read once more, this long after it. */
const CONFIRM_MS: number = MINUTE_MS;
/** Feeds publish and correct bars late. For this long after its close, or for its own length, a bar is not final. */
const GRACE_MS: number = HOUR_MS;
/** A hole may be the market's or the feed's. It is asked for again after a minute, an hour, 60 hours, 150 days. */
const HOLE_BACK_OFF = 60;
const MAX_HOLE_WAIT_MS: number = 150 * DAY_MS;
/** Rounding can leave an open or a close this far outside its bar, as in a candle file. */
const MAX_OVERSHOOT = 0.01;

export interface Answer {
  /** Wall time, just before the feed was asked. */
  atMs: number;
  /** It was asked for the bars that open from here to the chunk's end, and for the one after. */
  fromMs: number;
  rows: Bar[];
}

function checked(feed: Feed, bar: Bar): Bar {
  const [top, bottom] = [Math.max(bar.open, bar.close), Math.min(bar.open, bar.close)];
  const isInside = top <= bar.high * (1 + MAX_OVERSHOOT) && bottom >= bar.low * (1 - MAX_OVERSHOOT);
  if (!(bar.low > 0 && bar.high >= bar.low && isInside && bar.volume >= 0 && Number.isFinite(bar.high + bar.volume)))
    throw new Failure("upstream", `The ${feed.name} feed sent an impossible bar: ${JSON.stringify(bar)}`);
  return { ...bar, high: Math.max(bar.high, top), low: Math.min(bar.low, bottom) };
}

/** Where the first stretch without bars starts that is longer than the market ever shuts; Infinity for none. */
function firstHoleMs(feed: Feed, opensMs: number[], durationMs: number, fromMs: number, toMs: number): number {
  let sinceMs = fromMs;
  for (const openMs of [...opensMs.filter((timeMs) => timeMs >= fromMs && timeMs < toMs), toMs]) {
    if (openMs - sinceMs >= durationMs + feed.maxClosedMs) return sinceMs;
    sinceMs = openMs + durationMs;
  }
  return Infinity;
}

/** When a chunk that is still growing next needs a look: at the next close, and sooner while the last one is in doubt. */
function nextLookMs(opensMs: number[], durationMs: number, startMs: number, atMs: number): number {
  const latestMs = opensMs.at(-1) ?? startMs - durationMs;
  // A feed's bars need not lie on the UTC grid: Yahoo's hours start at half past.
  const nextCloseMs = latestMs + (Math.floor((atMs - latestMs) / durationMs) + 1) * durationMs;
  const isForming = latestMs + durationMs > atMs;
  if (isForming && opensMs.at(-2) === latestMs - durationMs)
    return atMs < latestMs + CONFIRM_MS ? Math.min(nextCloseMs, latestMs + CONFIRM_MS) : nextCloseMs;
  const doubtSinceMs = Math.min(nextCloseMs - durationMs, latestMs + 2 * durationMs);
  const gridCloseMs = isForming ? Infinity : (Math.floor(atMs / durationMs) + 1) * durationMs;
  const settledMs = atMs < doubtSinceMs + SETTLE_MS ? doubtSinceMs + SETTLE_MS : Infinity;
  return Math.min(nextCloseMs, gridCloseMs, settledMs, atMs + Math.max(1000, (atMs - doubtSinceMs) / 2));
}

function rowsOf(bars: Bars): Bar[] {
  return Array.from(bars.time, (_, index) => barAt(bars, index));
}

/** Whether the chunk was last fetched when all its bars were long closed, so that only a hole can be in doubt. */
export function isPastGrace({ chunk, fetched_to_ms, final_to_ms }: FeedChunk, timeframe: Timeframe): boolean {
  return final_to_ms !== null && finalToMs(Number(fetched_to_ms), timeframe) >= (chunk + 1) * chunkSpanMs(timeframe);
}

function finalToMs(fetchedMs: number, timeframe: Timeframe): number {
  return fetchedMs - TIMEFRAME_MS[timeframe] - Math.max(GRACE_MS, TIMEFRAME_MS[timeframe]);
}

export function extendChunk(
  feed: Feed,
  timeframe: Timeframe,
  chunk: number,
  stored: FeedChunk | undefined,
  { atMs, fromMs, rows }: Answer,
): FeedChunk {
  const durationMs = TIMEFRAME_MS[timeframe];
  const [startMs, endMs] = [chunk, chunk + 1].map((index) => index * chunkSpanMs(timeframe));
  const seen = rows.filter(({ time }) => time >= fromMs && time <= atMs);
  const latestMs = seen.reduce((latest, { time }) => Math.max(latest, time), -Infinity);
  const fresh = seen
    .filter(({ time }) => time < endMs && time + durationMs + (time < latestMs ? 0 : SETTLE_MS) <= atMs)
    .map((bar) => checked(feed, bar));
  // Bars that were never verified give way to the answer; any others stay, in case it is the answer that has a hole.
  const isReplaced = stored?.final_to_ms === null && fresh.length > 0;
  const known = rowsOf(unpack(stored ? [stored] : [])).filter(({ time }) => !isReplaced || time < fromMs);
  // Of two rows for one time, the later is the fresher.
  const bars = [...new Map([...known, ...fresh].map((bar) => [bar.time, bar])).values()].sort(
    (a, b) => a.time - b.time,
  );
  const opensMs = [...new Set([...bars, ...seen].map(({ time }) => time))].sort((a, b) => a - b);

  const settledToMs = Math.min(endMs, finalToMs(atMs, timeframe));
  // An exchange that skips to later bars has none here, as before a listing.
  const isSkipped = bars.length === 0 && latestMs >= endMs;
  const holeMs = isSkipped ? Infinity : firstHoleMs(feed, opensMs, durationMs, fromMs, settledToMs);
  const waitedMs =
    stored && isPastGrace(stored, timeframe) ? Number(stored.stale_at_ms) - Number(stored.fetched_to_ms) : 0;
  const holeWaitMs = Math.min(Math.max(MINUTE_MS, HOLE_BACK_OFF * waitedMs), MAX_HOLE_WAIT_MS);
  return {
    chunk,
    columns: pack(barsFromRows(bars)),
    fetched_to_ms: atMs,
    final_to_ms: Math.min(settledToMs, holeMs),
    stale_at_ms: Math.ceil(settledToMs < endMs ? nextLookMs(opensMs, durationMs, startMs, atMs) : atMs + holeWaitMs),
  };
}
