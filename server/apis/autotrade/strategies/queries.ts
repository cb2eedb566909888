import { type Insertable, sql, type Updateable } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import { containing } from "../../../runtime/database/like.ts";
import { storedCount } from "../../../runtime/database/row-counts.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { type Page, type Paging, pageOfRows } from "../paging.ts";
import type { Strategy } from "../tables.ts";

type StrategiesTable = Database["autotrade_strategies"];

const PUBLIC_COUNT = "autotrade_strategies:public";

export function findStrategy(db: Db, id: string): Promise<Strategy | undefined> {
  return db.selectFrom("autotrade_strategies").selectAll().where("id", "=", id).executeTakeFirst();
}

/** `visible` also finds other users' public strategies. */
export async function requireStrategy(
  db: Db,
  userId: string,
  id: string,
  reach: "owned" | "visible",
): Promise<Strategy> {
  const strategy = await findStrategy(db, id);
  if (strategy && (strategy.user_id === userId || (reach === "visible" && strategy.is_public))) return strategy;
  throw new Failure("not_found", "There is no such strategy.");
}

export function countOwned(db: Db, userId: string): Promise<number> {
  return storedCount(db, [`autotrade_strategies:${userId}:owned`]);
}

export async function pageOfStrategies(
  db: Db,
  userId: string,
  filter: Paging & { scope: "all" | "owned" | "public"; q?: string },
): Promise<Page<Strategy>> {
  const { scope, q, page, pageSize } = filter;
  const owned = sql<boolean>`user_id = ${userId}`;
  const scopes = { owned, public: sql<boolean>`is_public`, all: sql<boolean>`(is_public or ${owned})` };
  const newest = db.selectFrom("autotrade_strategies").selectAll().orderBy("seq", "desc");
  const inScope = newest.where(scopes[scope]);
  if (q) {
    const pattern = containing(q);
    return pageOfRows(inScope.where(sql<boolean>`(name ilike ${pattern} or description ilike ${pattern})`), filter);
  }
  if (scope === "owned") return pageOfRows(inScope, filter, await countOwned(db, userId));
  if (scope === "public") return pageOfRows(inScope, filter, await storedCount(db, [PUBLIC_COUNT]));
  // No one index has both kinds in order, so the newest of each are merged.
  const reach = page * pageSize;
  const merged = sql<Strategy>`(${newest.where(scopes.public).limit(reach)}
    union all ${newest.where(owned).where("is_public", "=", false).limit(reach)})`.as("autotrade_strategies");
  const total = await storedCount(db, [PUBLIC_COUNT, `autotrade_strategies:${userId}:private`]);
  return pageOfRows(db.selectFrom(merged).selectAll().orderBy("seq", "desc"), filter, total);
}

export function insertStrategy(
  { db, now }: Context,
  values: Omit<Insertable<StrategiesTable>, "created_at" | "updated_at">,
): Promise<Strategy> {
  const row = { ...values, created_at: now, updated_at: now };
  return db.insertInto("autotrade_strategies").values(row).returningAll().executeTakeFirstOrThrow();
}

export function changeStrategy(
  { db, now }: Context,
  { id, version }: Strategy,
  changes: Updateable<StrategiesTable>,
): Promise<Strategy> {
  const update = db.updateTable("autotrade_strategies").set({ ...changes, version: version + 1, updated_at: now });
  return update.where("id", "=", id).returningAll().executeTakeFirstOrThrow();
}

export async function removeStrategy(db: Db, { id }: Strategy): Promise<void> {
  await db.deleteFrom("autotrade_strategies").where("id", "=", id).execute();
}
