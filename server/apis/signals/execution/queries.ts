import { type RawBuilder, sql } from "kysely";
import type { Db } from "../../../runtime/database/schema.ts";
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

function runsOf(userId: string, { account_id, strategy_id, asset }: RunFilter): RawBuilder<unknown> {
  const conditions = [
    sql`run.user_id = ${userId}`,
    ...[account_id, strategy_id].map((id) => id && sql`strategy_id::text = lower(${id})`),
    asset && sql`lower(run.asset) = lower(${asset})`,
  ];
  return sql`(select run.run_id, strategy_id, name as strategy_name, run.asset
    from signal_runs run join signal_strategies strategy on strategy.id = strategy_id
    where ${sql.join(conditions.filter(Boolean), sql` and `)}) runs`;
}

/** Newest first. */
export async function openPositions(
  db: Db,
  userId: string,
  filter: RunFilter,
): Promise<(Origin & { position: Position })[]> {
  const { rows } = await sql<Origin & { position: Position }>`
    select strategy_id, strategy_name, asset, position
    from ${runsOf(userId, filter)} join paper_runs on id = run_id and stopped_at is null,
      json_array_elements(state -> 'positions') position
    order by (position ->> 'entryMs')::numeric desc, strategy_id`.execute(db);
  return rows;
}

/** Newest first. Each run gives at most one page's worth, so a long history costs no more than a short one. */
export async function closedTrades(
  db: Db,
  userId: string,
  filter: RunFilter & { outcome?: "win" | "loss"; skip: number; limit: number },
): Promise<(Origin & { trade: Trade })[]> {
  const { outcome, skip, limit } = filter;
  const { rows } = await sql<Origin & { trade: Trade }>`
    select strategy_id, strategy_name, asset, trade from ${runsOf(userId, filter)}, lateral (
      select id, trade from paper_run_trades where run_id = runs.run_id
        and ${outcome ? sql`((trade ->> 'pnl')::numeric > 0) = ${outcome === "win"}` : sql`true`}
      order by id desc limit ${skip + limit}
    ) trades order by id desc offset ${skip} limit ${limit}`.execute(db);
  return rows;
}
