import { type Insertable, sql } from "kysely";
import { lock } from "../../../runtime/database/connect.ts";
import { prepared } from "../../../runtime/database/prepared.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { ExecutionsTable, TradesTable } from "../tables.ts";
import { type EncodedTrades, encodeTrades } from "./encode.ts";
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
/** The insert sets these itself, whatever a trade that was copied from a stored row holds. */
const ASSIGNED = new Set(["user_id", "account_id", "trade_number", "is_copy_source", "created_at", "updated_at"]);

/** Makes this user's other journal writes wait for the transaction, so that a check still holds when it is acted on. */
export async function lockJournal(db: Db, userId: string): Promise<void> {
  await lock(db, `journal:${userId}`);
}

export async function insertExecutions(
  db: Db,
  executions: readonly (NewExecution & { trade_id: number })[],
): Promise<void> {
  if (executions.length === 0) return;
  await sql`
    insert into journal_executions (trade_id, type, price, quantity, execution_time, sort_order)
    select trade_id, type, price, quantity, execution_time, sort_order
    from json_populate_recordset(null::journal_executions, ${JSON.stringify(executions)}::json)
  `.execute(db);
}

/** As `insertTrades` for one batch. `accountId` is for trades that name no account. */
export async function insertEncodedTrades(
  db: Db,
  userId: string,
  now: Date,
  { count, columns, trades, executions, labels }: EncodedTrades,
  accountId: number | null = null,
): Promise<StoredTrade[]> {
  if (count === 0) return [];
  const given = sql.join(columns.filter((name) => !ASSIGNED.has(name)).map((name) => sql.ref(name)));
  // The counter's row stays locked until the transaction ends, so each statement from here on holds up other creates.
  const { rows } = await prepared<StoredTrade>(sql`
    with counter as (
      insert into journal_trade_counters as held (user_id, last_trade_number) values (${userId}, ${count})
      on conflict (user_id) do update set last_trade_number = held.last_trade_number + excluded.last_trade_number
      returning last_trade_number - ${count} as last_before
    ), stored as (
      insert into journal_trades (user_id, account_id, trade_number, is_copy_source, created_at, updated_at, ${given})
      select ${userId}, coalesce(account_id, ${accountId}), last_before + ordinality, false, ${now}, ${now}, ${given}
      from counter, json_populate_recordset(null::journal_trades, ${trades}::json) with ordinality
      returning id, trade_number
    ), fills as (
      insert into journal_executions (trade_id, type, price, quantity, execution_time, sort_order)
      select ids[position], type, price, quantity, execution_time, sort_order
      from (select array_agg(id order by trade_number) as ids from stored) as numbered,
        json_to_recordset(${executions}::json) as fill (
          position integer, type text, price numeric, quantity numeric, execution_time timestamptz, sort_order integer)
    )
    select id, trade_number from stored order by trade_number
  `).execute(db);
  await linkLabels(
    db,
    userId,
    rows.flatMap(({ id }, index) => (labels[index] ? { id, ...labels[index] } : [])),
  );
  return rows;
}

/** Numbers and stores trades with their executions, in the order given. `db` must be a transaction. */
export async function insertTrades(
  db: Db,
  userId: string,
  now: Date,
  trades: readonly NewTrade[],
): Promise<StoredTrade[]> {
  const stored: StoredTrade[] = [];
  for (let start = 0; start < trades.length; start += BATCH_ROWS) {
    const batch = trades.slice(start, start + BATCH_ROWS);
    stored.push(...(await insertEncodedTrades(db, userId, now, encodeTrades(batch))));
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
