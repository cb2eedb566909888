import type { Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { type Bar, type Bars, barsBetween, barsFromRows, closedBars, concatBars, TIMEFRAME_MS } from "../../bars.ts";
import { type Chunk, chunkSpanMs, pack, readChunks, type StoredSeries, unpack, writeChunks } from "../store.ts";
import type { Feed } from "./feed.ts";

/** About 200,000 bars, or several minutes at an exchange's rate limit. */
const MAX_FETCHED_CHUNKS = 400;

function tidy(feed: Feed, rows: Bar[]): Bars {
  const broken = rows.find(
    (bar) => !(bar.low > 0 && bar.high >= bar.low && Number.isFinite(bar.time + bar.open + bar.close + bar.volume)),
  );
  if (broken) throw new Failure("upstream", `The ${feed.name} feed sent an impossible bar: ${JSON.stringify(broken)}`);
  // Of two rows for one time, the later is the fresher.
  return barsFromRows([...new Map(rows.map((bar) => [bar.time, bar])).values()].sort((a, b) => a.time - b.time));
}

/** Adds to a chunk the bars that have closed since it was last fetched. */
async function extend(feed: Feed, series: StoredSeries, chunk: number, stored: Chunk | undefined): Promise<Chunk> {
  const { symbol, timeframe } = series;
  const spanMs = chunkSpanMs(timeframe);
  const known = unpack(stored ? [stored] : []);
  const fetchedToMs = Date.now();
  // Starting after the last bar held also picks up one that the feed published late.
  const fromMs = Math.max(chunk * spanMs, (known.time.at(-1) ?? 0) + 1);
  const toMs = Math.min((chunk + 1) * spanMs, fetchedToMs);
  const fetched = tidy(feed, toMs - fromMs < 1000 ? [] : await feed.fetchBars(symbol, timeframe, fromMs, toMs));
  const added = closedBars(barsBetween(fetched, fromMs, toMs), timeframe, fetchedToMs);
  return { chunk, columns: pack(concatBars([known, added])), fetched_to_ms: fetchedToMs };
}

/** The feed's closed bars that open in [fromMs, toMs). Only what the database lacks is fetched. */
export async function readThroughCache(
  db: Db,
  feed: Feed,
  series: StoredSeries,
  fromMs: number,
  toMs: number,
): Promise<Bars> {
  const [spanMs, durationMs] = [chunkSpanMs(series.timeframe), TIMEFRAME_MS[series.timeframe]];
  const endMs = Math.min(toMs, Date.now() - durationMs + 1);
  const chunks = new Map((await readChunks(db, series, fromMs, endMs)).map((stored) => [stored.chunk, stored]));
  const stale: number[] = [];
  for (let chunk = Math.floor(fromMs / spanMs); chunk * spanMs < endMs; chunk++) {
    const lastCloseMs = Math.ceil(Math.min(endMs, (chunk + 1) * spanMs) / durationMs) * durationMs;
    if ((chunks.get(chunk)?.fetched_to_ms ?? 0) < lastCloseMs) stale.push(chunk);
  }
  if (stale.length > MAX_FETCHED_CHUNKS) {
    throw new Failure(
      "invalid",
      `One read may fetch about 200,000 ${series.timeframe} bars from a feed. Choose a shorter range.`,
    );
  }
  for (const chunk of stale) {
    const extended = await extend(feed, series, chunk, chunks.get(chunk));
    await writeChunks(db, series, [extended]);
    chunks.set(chunk, extended);
  }
  return barsBetween(unpack([...chunks.values()].sort((a, b) => a.chunk - b.chunk)), fromMs, toMs);
}
