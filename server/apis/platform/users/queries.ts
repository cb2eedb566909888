import { sql } from "kysely";
import type { Db } from "../../../runtime/database/schema.ts";
import { hashPassword } from "../../../runtime/identity/passwords.ts";
import { type Plan, toUser, type User } from "../../../runtime/identity/users.ts";

export interface UserChanges {
  password?: string;
  timezone?: string;
  plan?: Plan;
  /** Merged into the stored tiers; null removes one. */
  tiers?: Record<string, string | null>;
}

export async function pageOfUsers(db: Db, page: { email?: string; afterId?: string; limit: number }): Promise<User[]> {
  let users = db.selectFrom("users").selectAll();
  if (page.email) users = users.where(sql`lower(email)`, "=", sql`lower(${page.email})`);
  if (page.afterId) users = users.where("id", ">", page.afterId);
  return (await users.orderBy("id").limit(page.limit).execute()).map(toUser);
}

export async function changeUser(
  db: Db,
  id: string,
  { password, timezone, plan, tiers = {} }: UserChanges,
): Promise<User> {
  const row = await db
    .updateTable("users")
    .set({
      password_hash: password === undefined ? undefined : await hashPassword(password),
      timezone,
      plan,
      tiers: sql`jsonb_strip_nulls(tiers || ${JSON.stringify(tiers)})`,
    })
    .where("id", "=", id)
    .returningAll()
    .executeTakeFirstOrThrow();
  return toUser(row);
}
