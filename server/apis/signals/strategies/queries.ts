import type { Insertable, Updateable } from "kysely";
import { lock } from "../../../runtime/database/connect.ts";
import { countOf, storedCount } from "../../../runtime/database/row-counts.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { isUuid } from "../../../runtime/database/uuid.ts";
import { Failure } from "../../../runtime/failure.ts";
import { organisationOf } from "../organisations/membership.ts";
import type { StrategiesTable, StrategyRow } from "../tables.ts";
import type { SignalsContext } from "../vocabulary.ts";

const MAX_STRATEGIES = 1000;

/** The organisation's strategies with these ids, but no deleted ones. */
export async function strategiesByIds(context: SignalsContext, ids: string[]): Promise<StrategyRow[]> {
  const wellFormed = ids.filter(isUuid);
  if (wellFormed.length === 0) return [];
  const shared = context.db
    .selectFrom("signal_strategies")
    .selectAll()
    .where("org_id", "=", await organisationOf(context));
  return shared.where("id", "in", wellFormed).where("is_deleted", "=", false).execute();
}

function notFound(): Failure {
  return new Failure("not_found", "There is no such strategy.");
}

export async function readableStrategy(context: SignalsContext, id: string): Promise<StrategyRow> {
  const [strategy] = await strategiesByIds(context, [id]);
  if (!strategy) throw notFound();
  return strategy;
}

/** Locked until the transaction ends. */
export async function ownStrategy(
  context: SignalsContext,
  id: string,
  { evenDeleted = false } = {},
): Promise<StrategyRow> {
  const shared = context.db
    .selectFrom("signal_strategies")
    .selectAll()
    .where("org_id", "=", await organisationOf(context));
  const strategy = isUuid(id) && (await shared.where("id", "=", id).forNoKeyUpdate().executeTakeFirst());
  if (!strategy || (strategy.is_deleted && !evenDeleted)) throw notFound();
  if (strategy.user_id !== context.caller.user.id)
    throw new Failure("forbidden", "Only the strategy's owner can change it.");
  return strategy;
}

export async function pageOfStrategies(
  context: SignalsContext,
  page: { skip: number; limit: number; include_archived: boolean },
): Promise<{ rows: StrategyRow[]; total: number }> {
  const { db } = context;
  const orgId = await organisationOf(context);
  const shared = db.selectFrom("signal_strategies").where("org_id", "=", orgId);
  const listed = page.include_archived ? shared : shared.where("archived_at", "is", null);
  // Only archived strategies can pile up: the others have a limit.
  const total = page.include_archived ? await storedCount(db, [`signal_strategies:${orgId}`]) : await countOf(listed);
  return { rows: await listed.selectAll().orderBy("seq", "desc").offset(page.skip).limit(page.limit).execute(), total };
}

export async function checkRoomForOneMore(db: Db, userId: string): Promise<void> {
  await lock(db, `signals:${userId}`);
  const own = db.selectFrom("signal_strategies").where("user_id", "=", userId).where("archived_at", "is", null);
  if ((await countOf(own)) >= MAX_STRATEGIES)
    throw new Failure("invalid", `You have ${MAX_STRATEGIES} strategies, which is the limit. Archive one.`);
}

export function insertStrategy(db: Db, strategy: Insertable<StrategiesTable>): Promise<StrategyRow> {
  return db.insertInto("signal_strategies").values(strategy).returningAll().executeTakeFirstOrThrow();
}

export function changeStrategy(db: Db, id: string, changes: Updateable<StrategiesTable>): Promise<StrategyRow> {
  return db
    .updateTable("signal_strategies")
    .set({ ...changes, id })
    .where("id", "=", id)
    .returningAll()
    .executeTakeFirstOrThrow();
}
