import type { Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { type Bars, barsBetween, DAY_MS, HOUR_MS, TIMEFRAME_MS } from "../../bars.ts";
import { chunkSpanMs, type StoredSeries, unpack } from "../store.ts";
import { extendChunk, isPastGrace } from "./chunks.ts";
import { earliestMs, type Feed, type Split } from "./feed.ts";
import {
  allowForSplits,
  type FeedChunk,
  noteSplitsChecked,
  readFeedChunks,
  saveFeedChunk,
  splitsSeen,
} from "./queries.ts";

/** About 200,000 bars, or several minutes at an exchange's rate limit. */
const MAX_FETCHED_CHUNKS = 400;
const SPLIT_CHECK_MS: number = HOUR_MS;
/** A feed may announce a split some days after its date. */
const SPLIT_DELAY_MS: number = 7 * DAY_MS;

interface Plan {
  chunks: Map<number, FeedChunk>;
  /** The numbers of the chunks to fetch. */
  stale: number[];
}

/** Throws if the read would fetch too much. */
export async function planRead(db: Db, feed: Feed, series: StoredSeries, fromMs: number, toMs: number): Promise<Plan> {
  const { timeframe } = series;
  const [spanMs, nowMs] = [chunkSpanMs(timeframe), Date.now()];
  const endMs = Math.min(toMs, nowMs - TIMEFRAME_MS[timeframe] + 1);
  const chunks = new Map((await readFeedChunks(db, series, fromMs, endMs)).map((stored) => [stored.chunk, stored]));
  const startMs = Math.max(fromMs, earliestMs(feed, timeframe));
  const stale: number[] = [];
  let missing = 0;
  for (let chunk = Math.floor(startMs / spanMs); Math.max(startMs, chunk * spanMs) < endMs; chunk++) {
    const stored = chunks.get(chunk);
    const isFinal = (stored?.final_to_ms ?? -Infinity) >= Math.min(endMs, (chunk + 1) * spanMs);
    if (!stored || stored.final_to_ms === null || (!isFinal && nowMs >= Number(stored.stale_at_ms))) stale.push(chunk);
    if (stored || ++missing <= MAX_FETCHED_CHUNKS) continue;
    const message = `One read may fetch about 200,000 ${timeframe} bars from a feed. Choose a shorter range.`;
    throw new Failure("invalid", message);
  }
  return { chunks, stale };
}

function ignoreOutage(error: unknown): undefined {
  if (error instanceof Failure && error.kind === "upstream") return undefined;
  throw error;
}

/** Whether cached bars had to be given up. */
async function heedSplits(db: Db, series: StoredSeries, splits: Split[], startedMs: number): Promise<boolean> {
  const past = splits.filter(({ atMs }) => atMs <= Date.now());
  if (past.length === 0) return false;
  const seenMs = (await splitsSeen(db, series)).split_ms ?? -Infinity;
  return past.some(({ atMs }) => atMs > seenMs) && allowForSplits(db, series, past, startedMs);
}

/** An answer shows only the splits in its own range, so a read of old bars would not learn of a new one. */
async function checkForSplits(db: Db, feed: Feed, series: StoredSeries, nowMs: number): Promise<void> {
  const { splits_checked_ms: checkedMs } = await splitsSeen(db, series);
  if (checkedMs === null || nowMs - checkedMs < SPLIT_CHECK_MS) return;
  const { splits = [] } = await feed.fetchBars(series.symbol, "1d", checkedMs - SPLIT_DELAY_MS, nowMs);
  await heedSplits(db, series, splits, nowMs);
  await noteSplitsChecked(db, series, nowMs);
}

/** The feed's closed bars that open in [fromMs, toMs). Only what the database lacks, or doubts, is fetched. */
export async function readThroughCache(
  db: Db,
  feed: Feed,
  series: StoredSeries,
  fromMs: number,
  toMs: number,
): Promise<Bars> {
  const { symbol, timeframe } = series;
  const [spanMs, startedMs] = [chunkSpanMs(timeframe), Date.now()];
  if (feed.hasSplits) await checkForSplits(db, feed, series, startedMs);
  const { chunks, stale } = await planRead(db, feed, series, fromMs, toMs);
  for (const chunk of stale) {
    const stored = chunks.get(chunk);
    const atMs = Date.now();
    const askedFromMs = Math.max(chunk * spanMs, stored?.final_to_ms ?? 0, earliestMs(feed, timeframe));
    // The bar after the chunk's last shows that the feed has finished that one.
    const askedToMs = Math.min((chunk + 1) * spanMs + TIMEFRAME_MS[timeframe], atMs);
    const asking = feed.fetchBars(symbol, timeframe, askedFromMs, askedToMs);
    // A second look at a hole is not worth failing a read for.
    const fetched = await (stored && isPastGrace(stored, timeframe) ? asking.catch(ignoreOutage) : asking);
    if (!fetched) continue;
    if (await heedSplits(db, series, fetched.splits ?? [], startedMs))
      return readThroughCache(db, feed, series, fromMs, toMs);
    const extended = extendChunk(feed, timeframe, chunk, stored, { atMs, fromMs: askedFromMs, rows: fetched.bars });
    await saveFeedChunk(db, series, extended);
    chunks.set(chunk, extended);
  }
  return barsBetween(unpack([...chunks.values()].sort((a, b) => a.chunk - b.chunk)), fromMs, toMs);
}
