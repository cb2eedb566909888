import { isUuid } from "../../../runtime/database/uuid.ts";
import type { SimulationState } from "../../../trading/simulator/state.ts";
import type { AccountRow, StrategyRow } from "../tables.ts";
import type { SignalsContext } from "../vocabulary.ts";

export type StrategyAccount = StrategyRow & { run_state: SimulationState | null };

/** Newest first; or the one with that id. */
export async function madeAccounts({ db, caller }: SignalsContext, id?: string): Promise<AccountRow[]> {
  const own = db.selectFrom("signal_accounts").selectAll().where("user_id", "=", caller.user.id);
  if (id === undefined) return own.orderBy("seq", "desc").execute();
  return isUuid(id) ? own.where("id", "=", id).execute() : [];
}

/** Those in use, newest first; or the one with that id. */
export async function strategyAccounts({ db, caller }: SignalsContext, id?: string): Promise<StrategyAccount[]> {
  const own = db
    .selectFrom("signal_strategies as own")
    .leftJoin("paper_runs as run", "run.id", "own.run_id")
    .selectAll("own")
    .select("run.state as run_state")
    .where("own.user_id", "=", caller.user.id);
  if (id !== undefined) return isUuid(id) ? own.where("own.id", "=", id).execute() : [];
  return own
    .where("archived_at", "is", null)
    .where((row) => row.or([row("run_id", "is not", null), row("own.state", "is not", null)]))
    .orderBy("seq", "desc")
    .execute();
}

export function insertAccount({ db, now, caller }: SignalsContext, settings: string): Promise<AccountRow> {
  const values = { user_id: caller.user.id, settings, created_at: now, updated_at: now };
  return db.insertInto("signal_accounts").values(values).returningAll().executeTakeFirstOrThrow();
}

export function changeAccount({ db, now }: SignalsContext, id: string, settings: string): Promise<AccountRow> {
  const update = db.updateTable("signal_accounts").set({ settings, updated_at: now }).where("id", "=", id);
  return update.returningAll().executeTakeFirstOrThrow();
}
