import { type RawBuilder, sql, type Updateable } from "kysely";
import { prepared } from "../../../runtime/database/prepared.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { JournalContext } from "../envelope.ts";
import { notFound, type Row } from "../ownership.ts";
import type { TradesTable } from "../tables.ts";
import { readPeriod } from "../times.ts";
import { selectTrades, type TradeFilters, type TradeSelection } from "./filters.ts";

interface Names {
  account_name: string;
  currency: string;
  strategy: string | null;
  setup: string | null;
  top_tag: string | null;
  source_trade_number: number | null;
}

export type TradeRow = Row<"journal_trades"> & Names;

/** A list reads no notes: they can be a thousand times the size of the rest. */
const headColumns = [
  ...(["id", "trade_number", "account_id", "trade_date", "realized_at", "archived_at", "source_trade_id"] as const),
  ...(["strategy_id", "setup_id", "symbol", "asset_type", "direction", "quantity", "gross_pnl", "fees"] as const),
  ...(["net_pnl", "trade_quality_grade"] as const),
];

export type TradeHead = Pick<TradeRow, (typeof headColumns)[number]> & Names;

/** A place in the order of trades: `trade_date` in milliseconds, then `trade_number`. */
export type Position = [tradeDateMs: number, tradeNumber: number];

/** Adds names to the trades that `trades` selects. Its limit applies first, so that only one page is joined. */
async function named<Result>(
  db: Db,
  trades: RawBuilder<unknown>,
  order: "asc" | "desc" = "asc",
  hasOnePlan = true,
): Promise<Result[]> {
  const query = sql<Result>`
    select t.*, a.name as account_name, a.currency,
      (select name from journal_strategies where id = t.strategy_id and t.strategy_id is not null) as strategy,
      (select name from journal_setups where id = t.setup_id and t.setup_id is not null) as setup,
      (select name from journal_tags where id =
        (select tag_id from journal_trade_tags where trade_id = t.id order by sort_order limit 1)) as top_tag,
      (select trade_number from journal_trades where id = t.source_trade_id and t.source_trade_id is not null)
        as source_trade_number
    from (${trades}) t join journal_accounts a on a.id = t.account_id
    order by t.trade_date ${sql.raw(order)}, t.trade_number ${sql.raw(order)}`;
  return (await (hasOnePlan ? prepared<Result>(query) : query).execute(db)).rows;
}

/** The caller's trades that pass the filters, with `from` and `to` applied to `trade_date`. */
export function listed(
  { db, caller }: JournalContext,
  filters: TradeFilters & { closed_on?: string },
): Promise<TradeSelection> {
  const { from, to } = readPeriod(filters, caller.user.timezone);
  const closed = readPeriod({ from: filters.closed_on, to: filters.closed_on }, caller.user.timezone);
  return selectTrades(
    db,
    caller.user.id,
    filters,
    from && sql`t.trade_date >= ${from}`,
    to && sql`t.trade_date <= ${to}`,
    closed.from && sql`t.realized_at between ${closed.from} and ${closed.to}`,
  );
}

function beyond(position: Position | undefined, side: "<" | ">"): RawBuilder<unknown> {
  if (!position) return sql`true`;
  return sql`(t.trade_date, t.trade_number) ${sql.raw(side)} (${new Date(position[0])}, ${position[1]})`;
}

export function positionOf(trade: TradeHead): Position {
  return [trade.trade_date.getTime(), trade.trade_number];
}

export function newestFirst(
  db: Db,
  { condition, hasOnePlan }: TradeSelection,
  limit: number,
  after?: Position,
): Promise<TradeHead[]> {
  const trades = sql`select ${sql.raw(headColumns.join())} from journal_trades t
    where ${condition} and ${beyond(after, "<")} order by trade_date desc, trade_number desc limit ${sql.lit(limit)}`;
  return named(db, trades, "desc", hasOnePlan);
}

export function oldestFirst(
  db: Db,
  { condition, hasOnePlan }: TradeSelection,
  limit: number,
  after?: Position,
): Promise<TradeRow[]> {
  const trades = sql`select * from journal_trades t
    where ${condition} and ${beyond(after, ">")} order by trade_date, trade_number limit ${limit}`;
  return named(db, trades, "asc", hasOnePlan);
}

/** The caller's trade, archived or not. */
export async function findTrade({ db, caller }: JournalContext, tradeNumber: number): Promise<TradeRow | undefined> {
  const trade = sql`select * from journal_trades where user_id = ${caller.user.id} and trade_number = ${tradeNumber}`;
  return (await named<TradeRow>(db, trade))[0];
}

/** The caller's trade that a path names, archived or not, or a 404. */
export async function ownTrade(context: JournalContext, tradeNumber: number): Promise<TradeRow> {
  const trade = await findTrade(context, tradeNumber);
  if (!trade) throw notFound("trade");
  return trade;
}

export async function liveTrade(context: JournalContext, tradeNumber: number): Promise<TradeRow> {
  const trade = await ownTrade(context, tradeNumber);
  if (trade.archived_at) throw notFound("trade");
  return trade;
}

/** The trade that holds what a source and its copies share. */
export function sourceIdOf(trade: Pick<TradeRow, "id" | "source_trade_id">): number {
  return trade.source_trade_id ?? trade.id;
}

/** A trade's source and every copy of it, itself and archived ones included. */
export function decisionOf(db: Db, trade: TradeRow): Promise<TradeRow[]> {
  const sourceId = sourceIdOf(trade);
  return named(db, sql`select * from journal_trades where id = ${sourceId} or source_trade_id = ${sourceId}`);
}

export async function saveTrades(
  { db, now }: JournalContext,
  ids: readonly number[],
  changes: Updateable<TradesTable> = {},
): Promise<void> {
  const update = db.updateTable("journal_trades").set({ ...changes, updated_at: now });
  await update.where(sql<boolean>`id = any(${ids})`).execute();
}

/** SQL for the trades logged since `start`: the stored count plus those that came after it, or else a fresh count. */
function loggedSince(period: "day" | "month", start: Date): RawBuilder<number> {
  const isLogged = sql`origin_key is null and created_at >= ${start}`;
  return sql`case when ${sql.ref(`counted_${period}`)} = ${start}
    then ${sql.ref(`${period}_trades`)} + (select count(*) filter (where ${isLogged}) from journal_trades
      where user_id = c.user_id and trade_number > c.counted_number and trade_number <= c.last_trade_number)
    else (select count(*) from journal_trades where user_id = c.user_id and ${isLogged}) end`;
}

/** How many trades the caller has logged since each of two moments. Imported and paper trades do not count. */
export async function countLogged(
  { db, caller }: JournalContext,
  day: Date,
  month: Date,
): Promise<{ day: number; month: number }> {
  const { rows } = await prepared<{ day: number; month: number }>(sql`
    update journal_trade_counters c
    set day_trades = ${loggedSince("day", day)}, month_trades = ${loggedSince("month", month)},
      counted_day = ${day}, counted_month = ${month}, counted_number = last_trade_number
    where user_id = ${caller.user.id} returning day_trades as day, month_trades as month`).execute(db);
  return rows[0] ?? { day: 0, month: 0 };
}
