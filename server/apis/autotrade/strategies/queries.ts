import { type Insertable, sql, type Updateable } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { Failure } from "../../../runtime/failure.ts";
import { type Page, type Paging, pageOfRows } from "../paging.ts";
import type { Strategy } from "../tables.ts";

type StrategiesTable = Database["autotrade_strategies"];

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

export function pageOfStrategies(
  db: Db,
  userId: string,
  filter: Paging & { scope: "all" | "owned" | "public"; q?: string },
): Promise<Page<Strategy>> {
  const owned = sql<boolean>`user_id = ${userId}`;
  const scopes = { owned, public: sql<boolean>`is_public`, all: sql<boolean>`(is_public or ${owned})` };
  const inScope = db.selectFrom("autotrade_strategies").selectAll().where(scopes[filter.scope]).orderBy("seq", "desc");
  const pattern = `%${filter.q?.replace(/[\\%_]/g, "\\$&")}%`;
  const matches = sql<boolean>`(name ilike ${pattern} or description ilike ${pattern})`;
  return pageOfRows(filter.q ? inScope.where(matches) : inScope, filter);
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
