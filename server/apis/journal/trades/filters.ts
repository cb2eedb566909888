import { type RawBuilder, sql } from "kysely";
import type { operations } from "../../../../generated/journal/types.ts";

/** The filters that the trade list, the statistics and the export share. Each applies `from` and `to` itself. */
export type TradeFilters = Omit<NonNullable<operations["listTrades"]["parameters"]["query"]>, "limit" | "cursor">;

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

/** A condition on the trade `t`. `more` adds the caller's own. */
export function tradeCondition(
  userId: string,
  filters: TradeFilters,
  ...more: (RawBuilder<unknown> | undefined)[]
): RawBuilder<boolean> {
  const { currency, symbol, direction, setup, tag, outcome, is_copy } = filters;
  const account = filters.account_id ?? filters.account;
  const strategy = filters.strategy_id ?? filters.strategy;
  const grade = filters.trade_quality_grade ?? filters.grade;
  const lowest = filters.pnl_min ?? filters.net_pnl_gte;
  const highest = filters.pnl_max ?? filters.net_pnl_lte;
  const conditions = [
    sql`t.user_id = ${userId}`,
    !filters.include_archived && sql`t.archived_at is null`,
    account && sql`t.account_id = ${idOrName("journal_accounts", userId, account)}`,
    strategy && sql`t.strategy_id = ${idOrName("journal_strategies", userId, strategy)}`,
    currency &&
      sql`t.account_id in (select id from journal_accounts
        where user_id = ${userId} and currency = upper(${currency}))`,
    symbol && sql`t.symbol = ${symbol.trim().toUpperCase()}`,
    direction && sql`t.direction = ${direction}`,
    grade && sql`t.trade_quality_grade = ${grade}`,
    setup && sql`exists (select from journal_setups where id = t.setup_id and lower(name) = lower(${setup}))`,
    tag &&
      sql`t.id in (select trade_id from journal_trade_tags where tag_id =
        (select id from journal_tags where user_id = ${userId} and lower(name) = lower(${tag})))`,
    outcome && sql`exists (select from journal_accounts where id = t.account_id and ${outcomes[outcome]})`,
    lowest !== undefined && sql`t.net_pnl >= ${lowest}`,
    highest !== undefined && sql`t.net_pnl <= ${highest}`,
    is_copy !== undefined && (is_copy ? sql`t.source_trade_id is not null` : sql`t.source_trade_id is null`),
    ...more,
  ];
  return sql`${sql.join(conditions.filter(Boolean), sql` and `)}`;
}
