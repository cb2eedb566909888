import { type Insertable, sql } from "kysely";
import { lock } from "../../../runtime/database/connect.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import type { ExecutionsTable, TradesTable } from "../tables.ts";
import { type Labels, linkLabels } from "./labels.ts";

export type NewExecution = Omit<Insertable<ExecutionsTable>, "id" | "trade_id">;

type AssignedOnInsert =
  "id" | "user_id" | "trade_number" | "realized_at" | "is_copy_source" | "created_at" | "updated_at";

export type NewTrade = Omit<Insertable<TradesTable>, AssignedOnInsert> & {
  executions?: readonly NewExecution[];
  labels?: Labels;
};

export interface StoredTrade {
  id: number;
  trade_number: number;
}

/** Keeps one statement's JSON near a megabyte, whatever the size of the import. */
const BATCH_ROWS = 2_000;
const LARGE_LOAD_TRADES = 5_000;

/** The moment a trade's P&L was realised: its last timed exit, else its start plus its holding time. */
export function realizedAt(
  trade: Pick<NewTrade, "trade_date" | "holding_time">,
  executions: readonly NewExecution[],
): Date {
  let lastExit: Date | undefined;
  for (const { type, execution_time } of executions) {
    if (type === "exit" && execution_time && (!lastExit || execution_time > lastExit)) lastExit = execution_time;
  }
  return lastExit ?? new Date(trade.trade_date.getTime() + (trade.holding_time ?? 0) * 1000);
}

/** Takes `count` trade numbers and returns the first. The counter row stays locked until the transaction ends. */
async function takeTradeNumbers(db: Db, userId: string, count: number): Promise<number> {
  const { last_trade_number } = await db
    .insertInto("journal_trade_counters")
    .values({ user_id: userId, last_trade_number: count })
    .onConflict((conflict) =>
      conflict.column("user_id").doUpdateSet({
        last_trade_number: sql`journal_trade_counters.last_trade_number + ${count}`,
      }),
    )
    .returning("last_trade_number")
    .executeTakeFirstOrThrow();
  return last_trade_number - count + 1;
}

/** Makes this user's other journal writes wait for the transaction, so that a check still holds when it is acted on. */
export async function lockJournal(db: Db, userId: string): Promise<void> {
  await lock(db, `journal:${userId}`);
}

/** Inserts any number of rows from one JSON parameter, which is far cheaper than one parameter per cell. */
async function insertAsJson<Returned>(
  db: Db,
  table: keyof Database,
  rows: readonly object[],
  returning: readonly string[] = [],
): Promise<Returned[]> {
  const names = new Set<string>();
  for (const row of rows) for (const name in row) names.add(name);
  const columns = sql.join([...names].map((name) => sql.ref(name)));
  const result = await sql<Returned>`
    insert into ${sql.table(table)} (${columns})
    select ${columns} from json_populate_recordset(null::${sql.table(table)}, ${JSON.stringify(rows)}::json)
    ${returning.length > 0 ? sql`returning ${sql.join(returning.map((name) => sql.ref(name)))}` : sql``}
  `.execute(db);
  return result.rows;
}

export async function insertExecutions(
  db: Db,
  executions: readonly (NewExecution & { trade_id: number })[],
): Promise<void> {
  for (let start = 0; start < executions.length; start += BATCH_ROWS * 4) {
    await insertAsJson(db, "journal_executions", executions.slice(start, start + BATCH_ROWS * 4));
  }
}

/** Numbers and stores trades with their executions, in the order given. `db` must be a transaction. */
export async function insertTrades(
  db: Db,
  userId: string,
  now: Date,
  trades: readonly NewTrade[],
): Promise<StoredTrade[]> {
  if (trades.length === 0) return [];
  const firstNumber = await takeTradeNumbers(db, userId, trades.length);
  const createdAt = now.toISOString();
  const stored: StoredTrade[] = [];
  for (let start = 0; start < trades.length; start += BATCH_ROWS) {
    const batch = trades.slice(start, start + BATCH_ROWS);
    const rows = batch.map(({ executions = [], labels, ...trade }, index) => ({
      ...trade,
      user_id: userId,
      trade_number: firstNumber + start + index,
      realized_at: realizedAt(trade, executions),
      is_copy_source: false,
      created_at: createdAt,
      updated_at: createdAt,
    }));
    const inserted = await insertAsJson<StoredTrade>(db, "journal_trades", rows, ["id", "trade_number"]);
    inserted.sort((a, b) => a.trade_number - b.trade_number);
    await insertExecutions(
      db,
      inserted.flatMap(({ id }, index) => (batch[index]?.executions ?? []).map((fill) => ({ ...fill, trade_id: id }))),
    );
    const labelled = inserted.flatMap(({ id }, index) => (batch[index].labels ? { id, ...batch[index].labels } : []));
    await linkLabels(db, userId, labelled);
    stored.push(...inserted);
  }
  return stored;
}

/**
 * Until autovacuum comes by, the planner would take a freshly loaded journal for a small one, and sort all of it to
 * find one page.
 */
export async function analyzeAfterLoad(db: Db, tradesAdded: number): Promise<void> {
  if (tradesAdded < LARGE_LOAD_TRADES) return;
  await sql`analyze (skip_locked) journal_executions (trade_id), journal_trades (user_id, account_id,
    archived_at, source_trade_id, is_copy_source, trade_date, realized_at)`.execute(db);
}
