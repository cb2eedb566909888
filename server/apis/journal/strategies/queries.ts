import { sql } from "kysely";
import type { Schemas } from "../../../../generated/journal/handlers.ts";
import type { JournalContext } from "../envelope.ts";
import type { Row } from "../ownership.ts";

export type StrategyRow = Row<"journal_strategies">;
export type StrategyHead = Omit<StrategyRow, "user_id" | "risk_rules" | "exit_rules" | "optimal_conditions">;

export function strategiesOf({ db, caller }: JournalContext): Promise<(StrategyHead & { setup_count: number })[]> {
  return db
    .selectFrom("journal_strategies as s")
    .select(["id", "name", "description", "color_tag", "account_id", "copy_group_id", "created_at", "updated_at"])
    .select(sql<number>`(select count(*) from journal_setups where strategy_id = s.id)`.as("setup_count"))
    .where("user_id", "=", caller.user.id)
    .orderBy("id")
    .execute();
}

export function insertStrategy(
  { db, now, caller }: JournalContext,
  strategy: Omit<Schemas["NewStrategy"], "setups">,
): Promise<StrategyRow> {
  return db
    .insertInto("journal_strategies")
    .values({ color_tag: "#1d4ed8", ...strategy, user_id: caller.user.id, created_at: now, updated_at: now })
    .returningAll()
    .executeTakeFirstOrThrow();
}

export function saveStrategy(
  { db, now }: JournalContext,
  id: number,
  changes: Omit<Schemas["StrategyPatch"], "setups">,
): Promise<StrategyRow> {
  const update = db.updateTable("journal_strategies").set({ ...changes, updated_at: now });
  return update.where("id", "=", id).returningAll().executeTakeFirstOrThrow();
}

/** Returns how many trades lost the strategy. */
export async function unlinkTrades({ db, now }: JournalContext, strategyId: number): Promise<number> {
  const update = db.updateTable("journal_trades").set({ strategy_id: null, setup_id: null, updated_at: now });
  return Number((await update.where("strategy_id", "=", strategyId).executeTakeFirst()).numUpdatedRows);
}
