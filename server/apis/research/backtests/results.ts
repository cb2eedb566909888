// Trades and equity points are stored in chunks, so that a page costs the same wherever it lies.
import { sql } from "kysely";
import type { Db } from "../../../runtime/database/schema.ts";
import type { Backtest } from "../../../trading/backtests.ts";
import type { Trade } from "../../../trading/simulator/state.ts";
import { offsetOf, type PageQuery } from "../pages.ts";

interface Items {
  trades: Trade;
  equity: [timeMs: number, equity: number];
}

const CHUNK_ITEMS = 1_000;
/** One insert's JSON is built without yielding to requests, so it is kept small. */
const CHUNKS_PER_INSERT = 10;

async function writeItems<Kind extends keyof Items>(
  db: Db,
  backtestId: string,
  kind: Kind,
  count: number,
  itemAt: (index: number) => Items[Kind],
): Promise<void> {
  const rows = [];
  for (let first = 0; first < count; first += CHUNK_ITEMS) {
    const items = Array.from({ length: Math.min(CHUNK_ITEMS, count - first) }, (_, index) => itemAt(first + index));
    rows.push({ backtest_id: backtestId, kind, chunk: first / CHUNK_ITEMS, items: JSON.stringify(items) });
    if (rows.length === CHUNKS_PER_INSERT || first + CHUNK_ITEMS >= count) {
      await db.insertInto("research_results").values(rows.splice(0)).execute();
    }
  }
}

/** Replaces what an interrupted run left. */
export async function writeResults(db: Db, backtestId: string, { trades, time, equity }: Backtest): Promise<void> {
  await db.deleteFrom("research_results").where("backtest_id", "=", backtestId).execute();
  await writeItems(db, backtestId, "trades", trades.length, (index) => trades[index]);
  await writeItems(db, backtestId, "equity", time.length, (index) => [time[index], equity[index]]);
}

export async function readResults<Kind extends keyof Items>(
  db: Db,
  backtestId: string,
  kind: Kind,
  page: PageQuery,
): Promise<Items[Kind][]> {
  const first = offsetOf(page);
  const rows = await db
    .selectFrom("research_results")
    .select("items")
    .where("backtest_id", "=", backtestId)
    .where("kind", "=", kind as keyof Items)
    .where("chunk", ">=", Math.floor(first / CHUNK_ITEMS))
    .where("chunk", "<", Math.ceil((first + page.limit) / CHUNK_ITEMS))
    .orderBy("chunk")
    .execute();
  const skipped = first % CHUNK_ITEMS;
  return rows.flatMap(({ items }) => items as Items[Kind][]).slice(skipped, skipped + page.limit);
}

/** Evenly spaced points of the equity curve, the last among them. `bars` is how many it has. */
export async function sampleEquity(
  db: Db,
  backtestId: string,
  bars: number,
  count: number,
): Promise<Items["equity"][]> {
  const indexes = Array.from({ length: Math.min(bars, count) }, (_, point) =>
    bars <= count ? point : Math.round((point * (bars - 1)) / (count - 1)),
  );
  const { rows } = await sql<{ point: Items["equity"] }>`
    select items -> (index % ${CHUNK_ITEMS}) as point from unnest(${indexes}::integer[]) as index
    join research_results on backtest_id = ${backtestId} and kind = 'equity' and chunk = index / ${CHUNK_ITEMS}
    order by index`.execute(db);
  return rows.map(({ point }) => point);
}
