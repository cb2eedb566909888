import { type Generated, type Selectable, sql } from "kysely";
import type { Db } from "../../runtime/database/schema.ts";
import { allocateBars, BAR_COLUMNS, type Bars, TIMEFRAME_MS, type Timeframe } from "../bars.ts";
import type { Market } from "./listing.ts";

interface CandleSeriesTable {
  id: Generated<number>;
  market: Market;
  symbol: string;
  timeframe: Timeframe;
  origin: string;
  bars: Generated<number>;
  first_ms: number | null;
  last_ms: number | null;
  /** The zone of an imported file's times, where the import named one. */
  timezone: string | null;
}

export interface Chunk {
  chunk: number;
  columns: Buffer;
  fetched_to_ms: number | null;
}

declare module "../../runtime/database/schema.ts" {
  interface Database {
    candle_series: CandleSeriesTable;
    candle_chunks: Chunk & { series_id: number };
  }
}

export type StoredSeries = Selectable<CandleSeriesTable>;
export type SeriesKey = Pick<StoredSeries, "market" | "symbol" | "timeframe" | "origin">;

const CHUNK_BARS = 512;
const BAR_BYTES: number = BAR_COLUMNS.length * Float64Array.BYTES_PER_ELEMENT;
const CHUNKS_PER_INSERT = 100;

export function chunkSpanMs(timeframe: Timeframe): number {
  return CHUNK_BARS * TIMEFRAME_MS[timeframe];
}

export function pack(bars: Bars): Buffer {
  return Buffer.concat(
    BAR_COLUMNS.map((name) => Buffer.from(bars[name].buffer, bars[name].byteOffset, bars[name].byteLength)),
  );
}

export function unpack(chunks: readonly Pick<Chunk, "columns">[]): Bars {
  const bars = allocateBars(chunks.reduce((bytes, { columns }) => bytes + columns.length, 0) / BAR_BYTES);
  const targets = BAR_COLUMNS.map((name) => new Uint8Array(bars[name].buffer));
  let offset = 0;
  for (const { columns } of chunks) {
    const length = columns.length / BAR_COLUMNS.length;
    for (const [at, target] of targets.entries()) columns.copy(target, offset, at * length, (at + 1) * length);
    offset += length;
  }
  return bars;
}

export async function ensureSeries(db: Db, key: SeriesKey): Promise<StoredSeries> {
  const stored = db
    .selectFrom("candle_series")
    .selectAll()
    .where((row) => row.and(key));
  const found = await stored.executeTakeFirst();
  if (found) return found;
  await db
    .insertInto("candle_series")
    .values(key)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return stored.executeTakeFirstOrThrow();
}

export function importedSeries(db: Db): Promise<StoredSeries[]> {
  return db
    .selectFrom("candle_series")
    .selectAll()
    .where("origin", "=", "imported")
    .orderBy("market")
    .orderBy("symbol")
    .orderBy("id")
    .execute();
}

/** The stored chunks that hold any bar opening in [fromMs, toMs), in order. */
export function readChunks(db: Db, series: StoredSeries, fromMs: number, toMs: number): Promise<Chunk[]> {
  const spanMs = chunkSpanMs(series.timeframe);
  return db
    .selectFrom("candle_chunks")
    .select(["chunk", "columns", "fetched_to_ms"])
    .where("series_id", "=", series.id)
    .where("chunk", ">=", Math.floor(fromMs / spanMs))
    .where("chunk", "<", Math.ceil(toMs / spanMs))
    .orderBy("chunk")
    .execute();
}

export async function writeChunks(db: Db, series: StoredSeries, chunks: Iterable<Chunk>): Promise<void> {
  const waiting: Chunk[] = [];
  const write = async (): Promise<void> => {
    await db
      .insertInto("candle_chunks")
      .values(waiting.splice(0).map((chunk) => ({ ...chunk, series_id: series.id })))
      .onConflict((conflict) =>
        conflict
          .columns(["series_id", "chunk"])
          .doUpdateSet({ columns: sql`excluded.columns`, fetched_to_ms: sql`excluded.fetched_to_ms` }),
      )
      .execute();
  };
  for (const chunk of chunks) if (waiting.push(chunk) === CHUNKS_PER_INSERT) await write();
  if (waiting.length > 0) await write();
}

/** Imported candles and cached feed bars alike. Returns how many series there were. */
export async function deleteSeries(db: Db, market: Market, symbol: string, timeframe?: Timeframe): Promise<number> {
  const { numDeletedRows } = await db
    .deleteFrom("candle_series")
    .where((row) => row.and({ market, symbol, timeframe }))
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}
