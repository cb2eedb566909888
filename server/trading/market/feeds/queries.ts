import { sql } from "kysely";
import { inTransaction, lock } from "../../../runtime/database/connect.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { mapColumns } from "../../bars.ts";
import { type Chunk, chunkSpanMs, pack, type StoredSeries, unpack } from "../store.ts";
import type { Split } from "./feed.ts";

/** `fetched_to_ms` is the wall time of its last fetch. */
export interface FeedChunk extends Chunk {
  /** Bars that open before this are never asked for again. Null while none has been verified. */
  final_to_ms: number | null;
  /** From this wall time on, a read of the later bars asks the feed again. */
  stale_at_ms: number | null;
}

interface SplitsSeen {
  /** The time of the latest split that the cached bars allow for. */
  split_ms: number | null;
  /** Wall time. */
  splits_checked_ms: number | null;
}

export async function readFeedChunks(db: Db, series: StoredSeries, fromMs: number, toMs: number): Promise<FeedChunk[]> {
  const spanMs = chunkSpanMs(series.timeframe);
  const { rows } =
    await sql<FeedChunk>`select chunk, columns, fetched_to_ms, final_to_ms, stale_at_ms from candle_chunks
    where series_id = ${series.id} and chunk >= ${Math.floor(fromMs / spanMs)} and chunk < ${Math.ceil(toMs / spanMs)}`.execute(
      db,
    );
  return rows;
}

/** Writes nothing while another transaction writes this series, so that no user's read waits for another's commit. */
export async function saveFeedChunk(db: Db, series: StoredSeries, chunk: FeedChunk): Promise<void> {
  await sql`insert into candle_chunks (series_id, chunk, columns, fetched_to_ms, final_to_ms, stale_at_ms)
    select ${series.id}, ${chunk.chunk}, ${chunk.columns}, ${chunk.fetched_to_ms}, ${chunk.final_to_ms}, ${chunk.stale_at_ms}
    where pg_try_advisory_xact_lock(hashtextextended(${`feed:${series.id}`}, 0))
    on conflict (series_id, chunk) do update set columns = excluded.columns, fetched_to_ms = excluded.fetched_to_ms,
      final_to_ms = excluded.final_to_ms, stale_at_ms = excluded.stale_at_ms
    where candle_chunks.fetched_to_ms <= excluded.fetched_to_ms`.execute(db);
}

/** The open of the oldest cached bar; Infinity for none. */
export async function firstCachedMs(db: Db, series: StoredSeries): Promise<number> {
  const { rows } = await sql<Pick<Chunk, "columns">>`select columns from candle_chunks
    where series_id = ${series.id} and length(columns) > 0 order by chunk limit 1`.execute(db);
  return unpack(rows).time[0] ?? Infinity;
}

/** Where no check is recorded, it counts from the oldest fetch; with no fetch either, there is nothing to check. */
export async function splitsSeen(db: Db, series: StoredSeries): Promise<SplitsSeen> {
  const { rows } = await sql<SplitsSeen>`select split_ms, coalesce(splits_checked_ms,
      (select min(fetched_to_ms) from candle_chunks where series_id = ${series.id})) as splits_checked_ms
    from candle_series where id = ${series.id}`.execute(db);
  return rows[0] ?? { split_ms: null, splits_checked_ms: null };
}

export async function noteSplitsChecked(db: Db, series: StoredSeries, atMs: number): Promise<void> {
  await sql`update candle_series set splits_checked_ms = ${atMs}
    where id = ${series.id} and pg_try_advisory_xact_lock(hashtextextended(${`feed:${series.id}`}, 0))`.execute(db);
}

/**
 * Has every chunk that was fetched before `sinceMs` fetched anew, if one of the splits is new, and says whether it did.
 * Chunks from before a split are rescaled first, since the feed may no longer have their bars.
 */
export function allowForSplits(pool: Db, series: StoredSeries, splits: Split[], sinceMs: number): Promise<boolean> {
  return inTransaction(pool, async (db) => {
    await lock(db, `feed:${series.id}`);
    const { split_ms: seenMs } = await splitsSeen(db, series);
    const fresh = splits.filter(({ atMs }) => atMs > (seenMs ?? -Infinity));
    if (fresh.length === 0) return false;
    const chunks = db.selectFrom("candle_chunks").select(["chunk", "columns"]).where("series_id", "=", series.id);
    for (const { atMs, ratio } of fresh) {
      for (const stored of await chunks.where("fetched_to_ms", "<", atMs).execute()) {
        const bars = unpack([stored]);
        const factorOf = (name: string): number => (name === "volume" ? ratio : 1 / ratio);
        const scaled = mapColumns((name) =>
          name === "time" ? bars.time : bars[name].map((value) => value * factorOf(name)),
        );
        await sql`update candle_chunks set columns = ${pack(scaled)}
          where series_id = ${series.id} and chunk = ${stored.chunk}`.execute(db);
      }
    }
    await sql`update candle_series set split_ms = ${Math.max(...fresh.map(({ atMs }) => atMs))}
      where id = ${series.id}`.execute(db);
    const { numAffectedRows } = await sql`update candle_chunks set final_to_ms = null
      where series_id = ${series.id} and fetched_to_ms < ${sinceMs}`.execute(db);
    return Boolean(numAffectedRows);
  });
}
