import { type RawBuilder, sql } from "kysely";
import type { operations } from "../../../../generated/journal/types.ts";
import type { Db } from "../../../runtime/database/schema.ts";

/** The filters that the trade list, the statistics and the export share. Each applies `from` and `to` itself. */
export type TradeFilters = Omit<
  NonNullable<operations["listTrades"]["parameters"]["query"]>,
  "limit" | "cursor" | "closed_on"
>;

export interface TradeSelection {
  condition: RawBuilder<boolean>;
  /** Whether one query plan suits it, whatever its values. */
  hasOnePlan: boolean;
}

const outcomes = {
  win: sql`t.net_pnl > breakeven_offset_high`,
  loss: sql`t.net_pnl < breakeven_offset_low`,
  breakeven: sql`t.net_pnl between breakeven_offset_low and breakeven_offset_high`,
};

/** The id of the user's row with this id or else this name: a broker's account number is a name made of digits. */
export function idOrName(
  table: "journal_accounts" | "journal_strategies",
  userId: string,
  value: string,
): RawBuilder<number> {
  return sql`(select id from ${sql.table(table)}
    where user_id = ${userId} and (id::text = ${value} or lower(name) = lower(${value}))
    order by id::text = ${value} desc limit 1)`;
}

/**
 * Conditions for the filters that name a row. Their ids are looked up first, since only an id tells the planner whether
 * few trades have it or many.
 */
async function linkConditions(db: Db, userId: string, filters: TradeFilters): Promise<RawBuilder<unknown>[]> {
  const { currency, setup, tag } = filters;
  const account = filters.account_id ?? filters.account;
  const strategy = filters.strategy_id ?? filters.strategy;
  const among = async (column: string, lookup: RawBuilder<unknown>): Promise<RawBuilder<unknown>> => {
    const { rows } = await sql<{ id: number }>`${lookup}`.execute(db);
    return rows.length > 0 ? sql`${sql.ref(column)} in (${sql.join(rows.map(({ id }) => id))})` : sql`false`;
  };
  const own = sql`where user_id = ${userId}`;
  const conditions: RawBuilder<unknown>[] = [];
  if (account) conditions.push(await among("t.account_id", idOrName("journal_accounts", userId, account)));
  if (strategy) conditions.push(await among("t.strategy_id", idOrName("journal_strategies", userId, strategy)));
  if (currency) {
    const accounts = sql`select id from journal_accounts ${own} and currency = upper(${currency})`;
    conditions.push(await among("t.account_id", accounts));
  }
  if (setup) {
    const setups = sql`select id from journal_setups
      where strategy_id in (select id from journal_strategies ${own}) and lower(name) = lower(${setup})`;
    conditions.push(await among("t.setup_id", setups));
  }
  if (tag) {
    const isTag = await among("tag_id", sql`select id from journal_tags ${own} and lower(name) = lower(${tag})`);
    conditions.push(sql`t.id in (select trade_id from journal_trade_tags where ${isTag})`);
  }
  return conditions;
}

/** Selects trades, which it calls `t`. `more` adds the caller's own conditions. */
export async function selectTrades(
  db: Db,
  userId: string,
  filters: TradeFilters,
  ...more: (RawBuilder<unknown> | undefined)[]
): Promise<TradeSelection> {
  const { symbol, direction, outcome, is_copy } = filters;
  const links = await linkConditions(db, userId, filters);
  const grade = filters.trade_quality_grade ?? filters.grade;
  const lowest = filters.pnl_min ?? filters.net_pnl_gte;
  const highest = filters.pnl_max ?? filters.net_pnl_lte;
  const conditions = [
    sql`t.user_id = ${userId}`,
    !filters.include_archived && sql`t.archived_at is null`,
    ...links,
    symbol && sql`t.symbol = ${symbol.trim().toUpperCase()}`,
    direction && sql`t.direction = ${direction}`,
    grade && sql`t.trade_quality_grade = ${grade}`,
    outcome && sql`exists (select from journal_accounts where id = t.account_id and ${outcomes[outcome]})`,
    lowest !== undefined && sql`t.net_pnl >= ${lowest}`,
    highest !== undefined && sql`t.net_pnl <= ${highest}`,
    is_copy !== undefined && (is_copy ? sql`t.source_trade_id is not null` : sql`t.source_trade_id is null`),
    ...more,
  ];
  return { condition: sql`${sql.join(conditions.filter(Boolean), sql` and `)}`, hasOnePlan: links.length === 0 };
}
