import { type RawBuilder, sql } from "kysely";
import type { Db } from "../../../runtime/database/schema.ts";
import { isUuid } from "../../../runtime/database/uuid.ts";
import type { Position, Trade } from "../../../trading/simulator/state.ts";

export interface RunFilter {
  account_id?: string;
  strategy_id?: string;
  asset?: string;
}

export interface Origin {
  strategy_id: string;
  strategy_name: string;
  asset: string;
}

/** A condition on the columns `user_id`, `strategy_id` and `asset`. A strategy is its own account. */
function matches(userId: string, { account_id, strategy_id, asset }: RunFilter): RawBuilder<unknown> {
  const conditions = [
    sql`user_id = ${userId}`,
    ...[account_id, strategy_id].map((id) => id && (isUuid(id) ? sql`strategy_id = ${id}` : sql`false`)),
    asset && sql`lower(asset) = lower(${asset})`,
  ];
  return sql.join(conditions.filter(Boolean), sql` and `);
}

/** Newest first. */
export async function openPositions(
  db: Db,
  userId: string,
  filter: RunFilter,
): Promise<(Origin & { position: Position })[]> {
  const { rows } = await sql<Origin & { position: Position }>`
    select strategy_id, strategy_name, asset, position from (
      select id as strategy_id, name as strategy_name, asset, user_id, run_id
      from signal_strategies where archived_at is null and run_id is not null
    ) trading, json_array_elements((select state -> 'positions' from paper_runs where id = run_id)) position
    where ${matches(userId, filter)}
    order by (position ->> 'entryMs')::numeric desc, strategy_id`.execute(db);
  return rows;
}

/** Newest first. A trigger lists each trade of a strategy's runs in `signal_trades`. */
export async function closedTrades(
  db: Db,
  userId: string,
  filter: RunFilter & { outcome?: "win" | "loss"; skip: number; limit: number },
): Promise<(Origin & { trade: Trade })[]> {
  const { outcome, skip, limit } = filter;
  const { rows } = await sql<Origin & { trade: Trade }>`
    select strategy_id, name as strategy_name, page.asset, trade from (
      select * from signal_trades
      where ${matches(userId, filter)} and ${outcome ? sql`is_win = ${outcome === "win"}` : sql`true`}
      order by trade_id desc offset ${skip} limit ${limit}
    ) page
    join paper_run_trades closed on closed.id = trade_id join signal_strategies own on own.id = strategy_id
    order by trade_id desc`.execute(db);
  return rows;
}

export async function closedTrade(
  db: Db,
  userId: string,
  strategyId: string,
  positionNumber: number,
): Promise<(Origin & { trade: Trade }) | undefined> {
  const { rows } = await sql<Origin & { trade: Trade }>`
    select strategy_id, name as strategy_name, runs.asset, trade
    from (select * from signal_runs where ${matches(userId, { strategy_id: strategyId })}) runs
    join paper_run_trades using (run_id) join signal_strategies own on own.id = strategy_id
    where (trade ->> 'id')::integer = ${positionNumber}`.execute(db);
  return rows.at(0);
}

/** A strategy's trades that closed after the one with `tradeId`, oldest first. */
export async function tradesAfter(
  db: Db,
  strategyId: string,
  tradeId: number,
  { limit, positions }: { limit: number; positions?: { after: number; upTo: number } },
): Promise<{ trade_id: number; trade: Trade }[]> {
  const numbered = positions && sql`(trade ->> 'id')::integer between ${positions.after + 1} and ${positions.upTo}`;
  const { rows } = await sql<{ trade_id: number; trade: Trade }>`
    select trade_id, trade from signal_trades join paper_run_trades closed on closed.id = trade_id
    where strategy_id = ${strategyId} and trade_id > ${tradeId} and ${numbered ?? sql`true`}
    order by trade_id limit ${limit}`.execute(db);
  return rows;
}
