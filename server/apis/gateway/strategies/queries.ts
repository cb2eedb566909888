import { lock } from "../../../runtime/database/connect.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { StrategyRow } from "../tables.ts";
import { type AgentContext, checkAccess, isAllowed } from "../tokens/access.ts";

type Draft = Pick<StrategyRow, "market" | "symbol" | "status" | "fields" | "run_id">;

const MAX_RUNNING = 100;

export function insertStrategy({ db, now, caller }: AgentContext, draft: Draft): Promise<StrategyRow> {
  const row = {
    ...draft,
    fields: JSON.stringify(draft.fields),
    user_id: caller.user.id,
    created_at: now,
    updated_at: now,
  };
  return db.insertInto("gateway_strategies").values(row).returningAll().executeTakeFirstOrThrow();
}

export function saveStrategy({ db, now }: AgentContext, id: number, draft: Draft): Promise<StrategyRow> {
  const changes = { ...draft, fields: JSON.stringify(draft.fields), updated_at: now };
  return db
    .updateTable("gateway_strategies")
    .set(changes)
    .where("id", "=", id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

export async function requireStrategy(
  { db, caller }: AgentContext,
  id: number,
  isLocked = false,
): Promise<StrategyRow> {
  const query = db
    .selectFrom("gateway_strategies")
    .selectAll()
    .where("user_id", "=", caller.user.id)
    .where("id", "=", id);
  const row = await (isLocked ? query.forUpdate() : query).executeTakeFirst();
  if (!row) throw new Failure("not_found", "There is no such strategy.");
  checkAccess(caller.key, row);
  return row;
}

export function latestStrategies({ db, caller }: AgentContext, limit: number): Promise<StrategyRow[]> {
  const owned = db.selectFrom("gateway_strategies").selectAll().where("user_id", "=", caller.user.id);
  return owned.where(isAllowed(caller.key)).orderBy("id", "desc").limit(limit).execute();
}

export async function checkRoomToRun({ db, caller }: AgentContext): Promise<void> {
  await lock(db, `gateway:strategies:${caller.user.id}`);
  const owned = db.selectFrom("gateway_strategies").select("id").where("user_id", "=", caller.user.id);
  const running = await owned.where("status", "=", "running").execute();
  if (running.length >= MAX_RUNNING)
    throw new Failure("invalid", `${MAX_RUNNING} strategies are running, which is the limit. Stop one.`);
}
