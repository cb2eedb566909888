import { sql } from "kysely";
import type { Db } from "../../../runtime/database/schema.ts";
import { hashPassword } from "../../../runtime/identity/passwords.ts";
import { loginHash } from "../../../runtime/identity/sessions.ts";
import { type Plan, toUser, type User } from "../../../runtime/identity/users.ts";

export interface UserChanges {
  password?: string;
  timezone?: string;
  plan?: Plan;
  /** Merged into the stored tiers; null removes one. */
  tiers?: Record<string, string | null>;
  disabled?: boolean;
}

export async function pageOfUsers(db: Db, page: { email?: string; afterId?: string; limit: number }): Promise<User[]> {
  let users = db.selectFrom("users").selectAll();
  if (page.email) users = users.where(sql`lower(email)`, "=", sql`lower(${page.email})`);
  if (page.afterId) users = users.where("id", ">", page.afterId);
  return (await users.orderBy("id").limit(page.limit).execute()).map(toUser);
}

/** A new password ends every login token but `keptLogin`. */
export async function changeUser(
  db: Db,
  id: string,
  { password, timezone, plan, tiers = {}, disabled }: UserChanges,
  keptLogin: string | undefined,
): Promise<User> {
  const login = password !== undefined && {
    password_hash: await hashPassword(password),
    login_generation: sql<number>`login_generation + 1`,
    kept_login: keptLogin ? loginHash(keptLogin) : null,
  };
  const row = await db
    .updateTable("users")
    .set({
      ...login,
      is_disabled: disabled,
      timezone,
      plan,
      tiers: sql`jsonb_strip_nulls(tiers || ${JSON.stringify(tiers)})`,
    })
    .where("id", "=", id)
    .returningAll()
    .executeTakeFirstOrThrow();
  return toUser(row);
}

/** Every other table of the user's follows by its foreign key. */
export async function deleteUserRows(db: Db, id: string): Promise<void> {
  await sql`delete from idempotent_replies where owner like ${`%${id}%`}
    or substring(owner from '^(?:key:)?(\\d+)') in (select id::text from api_keys where user_id = ${id})`.execute(db);
  await sql`delete from jobs where user_id is null and serial like ${`%:${id}`}`.execute(db);
  await db.deleteFrom("request_log").where("user_id", "=", id).execute();
  await db.deleteFrom("users").where("id", "=", id).execute();
}
