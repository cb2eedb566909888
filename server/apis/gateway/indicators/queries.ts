import { lock } from "../../../runtime/database/connect.ts";
import { Failure } from "../../../runtime/failure.ts";
import type { IndicatorRow } from "../tables.ts";
import type { AgentContext } from "../tokens/access.ts";

type Draft = Pick<IndicatorRow, "name" | "description" | "code">;

export const MAX_INDICATORS = 1_000;

export function findIndicator(
  { db, caller }: AgentContext,
  by: { id: number } | { code: string },
): Promise<IndicatorRow | undefined> {
  const owned = db.selectFrom("gateway_indicators").selectAll().where("user_id", "=", caller.user.id);
  return owned.where((where) => where.and(by)).executeTakeFirst();
}

export async function requireIndicator(context: AgentContext, id: number): Promise<IndicatorRow> {
  const row = await findIndicator(context, { id });
  if (!row) throw new Failure("not_found", "There is no such indicator.");
  return row;
}

export function latestIndicators({ db, caller }: AgentContext, limit: number): Promise<Omit<IndicatorRow, "code">[]> {
  return db
    .selectFrom("gateway_indicators")
    .select(["id", "user_id", "name", "description", "created_at", "updated_at"])
    .where("user_id", "=", caller.user.id)
    .orderBy("id", "desc")
    .limit(limit)
    .execute();
}

/** Undefined if the user has no room for another. */
export async function insertIndicator(context: AgentContext, draft: Draft): Promise<IndicatorRow | undefined> {
  const { db, now, caller } = context;
  await lock(db, `gateway:indicators:${caller.user.id}`);
  if ((await latestIndicators(context, MAX_INDICATORS)).length === MAX_INDICATORS) return undefined;
  const row = { ...draft, user_id: caller.user.id, created_at: now, updated_at: now };
  return db.insertInto("gateway_indicators").values(row).returningAll().executeTakeFirstOrThrow();
}

export async function replaceIndicator(context: AgentContext, id: number, draft: Draft): Promise<IndicatorRow> {
  await requireIndicator(context, id);
  const changed = context.db.updateTable("gateway_indicators").set({ ...draft, updated_at: context.now });
  return changed.where("id", "=", id).returningAll().executeTakeFirstOrThrow();
}
