import { type Expression, sql } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import { countOf } from "../../../runtime/database/row-counts.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { type ApiKey, toKey } from "../../../runtime/identity/keys.ts";

const inWorkspace = (id: string): Expression<boolean> =>
  sql<boolean>`api = 'research' and attributes ->> 'workspaceId' = ${id}`;

/** The newest 1,000, or the one with that id. */
export async function keysOf(db: Db, workspaceId: string, id?: number): Promise<(ApiKey & { email: string | null })[]> {
  const all = db
    .selectFrom("api_keys as k")
    .innerJoin("users as u", "u.id", "k.user_id")
    .selectAll("k")
    .select("u.email")
    .where(inWorkspace(workspaceId));
  const rows = await (id === undefined ? all : all.where("k.id", "=", id))
    .orderBy("k.id", "desc")
    .limit(1000)
    .execute();
  return rows.map((row) => ({ ...toKey(row), email: row.email }));
}

export function countActiveKeys({ db, now }: Context, workspaceId: string): Promise<number> {
  const isActive = sql<boolean>`revoked_at is null and (expires_at is null or expires_at > ${now})`;
  return countOf(db.selectFrom("api_keys").where(inWorkspace(workspaceId)).where(isActive));
}

export async function orphanKeys(db: Db, workspaceId: string, userId: string): Promise<void> {
  await db
    .updateTable("api_keys")
    .set({ attributes: sql`attributes || '{"isOrphaned": true}'` })
    .where(inWorkspace(workspaceId))
    .where("user_id", "=", userId)
    .execute();
}
