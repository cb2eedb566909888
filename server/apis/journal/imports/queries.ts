import { type RawBuilder, sql } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { schedulePurge } from "../archive/purge.ts";
import { realizedAt } from "../trades/encode.ts";
import { analyzeAfterLoad, insertEncodedTrades, insertExecutions, lockJournal } from "../trades/store.ts";
import type { TradeBatch, TradeChange, Withdrawal } from "./changes.ts";
import { type Compressed, decompress } from "./compressed.ts";
import { PAGE_FILLS } from "./fill-pages.ts";
import type { HistoryRange } from "./history-range.ts";
import { FILL_KEY, ORIGIN, ROW_KEY } from "./keys.ts";
import type { ImportHistory, ImportPlan } from "./plan.ts";

/** What the broker decides. Every other column is the trader's, and a correction leaves it alone. */
const BROKER_COLUMNS = [
  "origin_key",
  "trade_date",
  "realized_at",
  "symbol",
  "direction",
  "asset_type",
  "asset_config",
  "quantity",
  "multiplier",
  "total_points",
  "holding_time",
  "gross_pnl",
  "fees",
  "net_pnl",
  "partial_exits",
];
const NOTE_COLUMNS = ["general_notes", "thought_process", "mistakes_made", "learning_notes", "news_events"];
const MAX_TAGS = 100;
const MAX_NOTE_CHARS = 65_535;

function storedRows(accountId: number, which: RawBuilder<unknown>): RawBuilder<string> {
  return sql`(select coalesce(json_object_agg(substr(origin_key, ${ORIGIN.length + 1}),
      json_build_array(extract(epoch from trade_date) * 1000, multiplier, fees))::text, '{}')
    from journal_trades where account_id = ${accountId} and ${which})`;
}

export async function wholeHistory(db: Db, accountId: number): Promise<ImportHistory> {
  const { rows } = await sql<ImportHistory>`
    select
      array(select fills from journal_imported_fills where account_id = ${accountId} order by page) as "fillPages",
      (select coalesce(json_object_agg(key, digest)::text, '{}')
        from journal_imported_trades where account_id = ${accountId}) as digests,
      ${storedRows(accountId, sql`starts_with(origin_key, ${ORIGIN + ROW_KEY})`)} as rows,
      (select coalesce(json_agg(
          json_build_array(extract(epoch from trade_date) * 1000, symbol, direction, net_pnl))::text, '[]')
        from journal_trades where account_id = ${accountId} and archived_at is null
          and user_id = (select user_id from journal_accounts where id = ${accountId})) as held
  `.execute(db);
  return rows[0];
}

/** The account's latest fill is always within range, since it decides which options have expired. */
export async function historyWithin(db: Db, accountId: number, range: HistoryRange): Promise<ImportHistory> {
  const isRepeated = sql`exists (select from unnest(broker_ids) as id where id = any(${range.brokerIds}::text[]))`;
  const { rows } = await sql<ImportHistory>`
    with bounds as (
      select max(page) as last_page, least(${range.fromMs}::bigint, max(last_ms),
        min(first_ms) filter (where ${range.brokerIds.length > 0 ? isRepeated : false})) as from_ms
      from journal_imported_fills where account_id = ${accountId}
    ), pages as (
      select page, fills from journal_imported_fills, bounds
      where account_id = ${accountId} and (flat_at_ms is null or flat_at_ms >= from_ms or page = last_page)
    )
    select from_ms as "fromMs", array(select fills from pages order by page) as "fillPages",
      (select coalesce(json_object_agg(key, digest)::text, '{}') from journal_imported_trades
        where account_id = ${accountId} and key = any(${range.rowKeys}::text[] || array(
          select ${FILL_KEY}::text || (page * ${PAGE_FILLS} + n) from pages, generate_series(1, ${PAGE_FILLS}::int) as n
        ))) as digests,
      ${storedRows(accountId, sql`origin_key = any(${range.rowKeys.map((key) => ORIGIN + key)})`)} as rows
    from bounds
  `.execute(db);
  return rows[0];
}

/** `context.db` must be a transaction. */
export async function applyBatch(
  context: Context,
  userId: string,
  accountId: number,
  batch: Compressed<TradeBatch>,
): Promise<void> {
  const { db, now } = context;
  const { corrections, additions, keys, digests } = await decompress(batch);
  await lockJournal(db, userId);
  await correctTrades(context, accountId, corrections);
  await insertEncodedTrades(db, userId, now, additions, accountId);
  await sql`insert into journal_imported_trades (account_id, key, digest)
    select ${accountId}, * from unnest(${keys}::text[], ${digests}::text[])`.execute(db);
}

/** Stores the rest of an import, after its batches and in their transaction. */
export async function applyPlan(context: Context, userId: string, accountId: number, plan: ImportPlan): Promise<void> {
  const { db } = context;
  for (const { page, fills, firstMs, lastMs, flatAtMs, brokerIds } of plan.fillPages) {
    await sql`
      insert into journal_imported_fills (account_id, page, fills, first_ms, last_ms, flat_at_ms, broker_ids)
      values (${accountId}, ${page}, ${Buffer.from(fills)}, ${firstMs}, ${lastMs}, ${flatAtMs}, ${brokerIds})
      on conflict (account_id, page) do update set (fills, first_ms, last_ms, flat_at_ms, broker_ids) =
        (excluded.fills, excluded.first_ms, excluded.last_ms, excluded.flat_at_ms, excluded.broker_ids)
    `.execute(db);
  }
  await lockJournal(db, userId);
  await withdrawTrades(context, accountId, plan.withdrawn);
  if (plan.withdrawn.length > 0) await schedulePurge(context, userId);
  await analyzeAfterLoad(db, plan.created.trades);
}

async function forget(db: Db, accountId: number, keys: string[]): Promise<void> {
  await sql`delete from journal_imported_trades where account_id = ${accountId} and key = any(${keys})`.execute(db);
}

/** Adds the notes and tags of trades that are about to be archived to those that take their fills. */
async function passOnNotes({ db, now }: Context, accountId: number, withdrawn: Withdrawal[]): Promise<void> {
  const moves = withdrawn.flatMap(({ key, successor }) =>
    successor ? { old: ORIGIN + key, new: ORIGIN + successor } : [],
  );
  if (moves.length === 0) return;
  const gathered = NOTE_COLUMNS.map(
    (column) => sql`string_agg(old.${sql.ref(column)}, e'\n\n' order by old.trade_number) as ${sql.ref(column)}`,
  );
  const added = NOTE_COLUMNS.map((name) => {
    const column = sql.ref(name);
    return sql`${column} = nullif(left(concat_ws(e'\n\n', t.${column}, notes.${column}), ${MAX_NOTE_CHARS}), '')`;
  });
  await sql`
    with moves as (
      select old.id as old_id, new.id as new_id
      from json_to_recordset(${JSON.stringify(moves)}::json) as move (old text, new text)
        join journal_trades old on old.account_id = ${accountId} and old.origin_key = move.old and old.archived_at is null
        join journal_trades new on new.account_id = ${accountId} and new.origin_key = move.new
    ), tags as (
      insert into journal_trade_tags (trade_id, tag_id, sort_order)
      select new_id, tag_id, place from (
        select new_id, tag_id, row_number() over (partition by new_id order by min(sort_order), tag_id)
          + (select count(*) from journal_trade_tags where trade_id = new_id) as place
        from moves join journal_trade_tags on trade_id = old_id group by 1, 2
      ) passed where place <= ${MAX_TAGS}
      on conflict do nothing
    )
    update journal_trades t set ${sql.join(added)}, updated_at = ${now}
    from (select new_id, ${sql.join(gathered)} from moves join journal_trades old on old.id = old_id group by 1) notes
    where t.id = notes.new_id
  `.execute(db);
}

async function withdrawTrades(context: Context, accountId: number, withdrawn: Withdrawal[]): Promise<void> {
  if (withdrawn.length === 0) return;
  const { db, now } = context;
  const keys = withdrawn.map(({ key }) => key);
  await passOnNotes(context, accountId, withdrawn);
  await forget(db, accountId, keys);
  await sql`
    update journal_trades
    set archived_at = coalesce(archived_at, ${now}), updated_at = ${now}, origin_key = 'withdrawn:' || id
    where account_id = ${accountId} and origin_key = any(${keys.map((key) => ORIGIN + key)})
  `.execute(db);
}

async function correctTrades({ db, now }: Context, accountId: number, changes: TradeChange[]): Promise<void> {
  if (changes.length === 0) return;
  await forget(
    db,
    accountId,
    changes.flatMap(({ replaces }) => replaces ?? []),
  );
  const corrections = changes.map(({ key, replaces, trade: { executions = [], ...trade } }) => ({
    former: ORIGIN + replaces,
    trade: { ...trade, origin_key: ORIGIN + key, realized_at: realizedAt(trade, executions) },
  }));
  const assignments = BROKER_COLUMNS.map((column) => sql`${sql.ref(column)} = ${sql.ref(`fresh.${column}`)}`);
  const { rows } = await sql<{ id: number; origin_key: string }>`
    update journal_trades as stored set ${sql.join(assignments)}, updated_at = ${now}
    from json_to_recordset(${JSON.stringify(corrections)}::json) as correction (former text, trade json),
      json_populate_record(null::journal_trades, correction.trade) as fresh
    where stored.account_id = ${accountId} and stored.origin_key = correction.former
    returning stored.id, stored.origin_key
  `.execute(db);

  const executions = new Map(changes.map(({ key, trade }) => [ORIGIN + key, trade.executions ?? []]));
  await sql`delete from journal_executions where trade_id = any(${rows.map(({ id }) => id)})`.execute(db);
  await insertExecutions(
    db,
    rows.flatMap(({ id, origin_key }) => executions.get(origin_key)?.map((fill) => ({ ...fill, trade_id: id })) ?? []),
  );
}
