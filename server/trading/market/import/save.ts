import { lock } from "../../../runtime/database/connect.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { allocateBars, BAR_COLUMNS, type Bars, barAt, barsBetween, sliceBars, TIMEFRAME_MS } from "../../bars.ts";
import type { Market } from "../listing.ts";
import { type Chunk, chunkSpanMs, ensureSeries, pack, readChunks, unpack, writeChunks } from "../store.ts";
import { type CandleFile, isSameBar } from "./read.ts";
import { shortestStepMs } from "./spacing.ts";

export interface Saved {
  added: number;
  replaced: number;
}

type Times = Float64Array | number[];

function clash(file: CandleFile, index: number, problem: string): Failure {
  const [line, time] = [file.lines[index], new Date(file.bars.time[index]).toISOString()];
  return new Failure("invalid", `Line ${line}: the bar for ${time} ${problem}.`, { details: { line } });
}

/** Both in time order. `changedMs` has the times of the bars that the file adds or replaces. */
function merge(stored: Bars, file: CandleFile, replaces: boolean): { merged: Bars; changedMs: Times } {
  const { bars } = file;
  if (stored.time.length === 0) return { merged: bars, changedMs: bars.time };
  const changedMs: number[] = [];
  const merged = allocateBars(stored.time.length + bars.time.length);
  const stepMs = shortestStepMs(file.timeframe);
  let count = 0;
  const take = (from: Bars, index: number): void => {
    for (const name of BAR_COLUMNS) merged[name][count] = from[name][index];
    count += 1;
  };
  let next = 0;
  for (let index = 0; index < bars.time.length; index++) {
    const timeMs = bars.time[index];
    while (stored.time[next] < timeMs) take(stored, next++);
    if (stored.time[next] === timeMs) {
      if (isSameBar(barAt(stored, next), barAt(bars, index))) continue;
      if (!replaces) throw clash(file, index, "differs from the one that is stored. Set replace to overwrite it");
      next += 1;
    } else if (stored.time[next] - timeMs < stepMs || timeMs - stored.time[next - 1] < stepMs) {
      throw clash(file, index, "overlaps a stored bar that opens at another time. Check the time zone");
    }
    take(bars, index);
    changedMs.push(timeMs);
  }
  while (next < stored.time.length) take(stored, next++);
  return { merged: sliceBars(merged, 0, count), changedMs };
}

/** The chunks that hold these times, each packed only when it is asked for. */
function* chunksAt(timesMs: Times, bars: Bars, spanMs: number): Iterable<Chunk> {
  let endMs = -Infinity;
  for (const timeMs of timesMs) {
    if (timeMs < endMs) continue;
    const chunk = Math.floor(timeMs / spanMs);
    endMs = (chunk + 1) * spanMs;
    yield { chunk, columns: pack(barsBetween(bars, chunk * spanMs, endMs)), fetched_to_ms: null };
  }
}

/** Adds a file's bars to an imported series. Call it in a transaction. */
export async function saveCandles(
  db: Db,
  market: Market,
  symbol: string,
  file: CandleFile,
  { replaces = false, timezone }: { replaces?: boolean; timezone?: string } = {},
): Promise<Saved> {
  const { timeframe, bars } = file;
  await lock(db, `candles:${market}:${symbol}`);
  const series = await ensureSeries(db, { market, symbol, timeframe, origin: "imported" });
  const [firstMs, lastMs] = [bars.time[0], bars.time[bars.time.length - 1]];
  const stored = unpack(
    await readChunks(db, series, firstMs - TIMEFRAME_MS[timeframe], lastMs + TIMEFRAME_MS[timeframe]),
  );
  const { merged, changedMs } = merge(stored, file, replaces);
  await writeChunks(db, series, chunksAt(changedMs, merged, chunkSpanMs(timeframe)));
  const added = merged.time.length - stored.time.length;
  await db
    .updateTable("candle_series")
    .set({
      bars: series.bars + added,
      timezone: timezone ?? series.timezone,
      first_ms: Math.min(series.first_ms ?? firstMs, firstMs),
      last_ms: Math.max(series.last_ms ?? lastMs, lastMs),
    })
    .where("id", "=", series.id)
    .execute();
  return { added, replaced: changedMs.length - added };
}
