import { type Generated, type Selectable, sql } from "kysely";
import { IANAZone } from "luxon";
import type { Context, Settings } from "../context.ts";
import type { Db, Json } from "../database/schema.ts";
import { defineEvent, type Event } from "../events.ts";
import { Failure, invalidField } from "../failure.ts";
import { hashPassword, passwordMatches } from "./passwords.ts";

export type Plan = "free" | "pro" | "unlimited";

interface UsersTable {
  id: Generated<string>;
  email: string | null;
  password_hash: string | null;
  timezone: string;
  plan: Plan;
  tiers: Json<Record<string, string>>;
  workspace_id: Generated<string>;
  has_drills: Generated<boolean>;
  is_disabled: Generated<boolean>;
  login_generation: Generated<number>;
  kept_login: Buffer | null;
  created_at: Date;
}

declare module "../database/schema.ts" {
  interface Database {
    users: UsersTable;
  }
}

export type UserRow = Omit<Selectable<UsersTable>, "password_hash" | "kept_login">;

export interface User {
  id: string;
  email: string | null;
  timezone: string;
  plan: Plan;
  tiers: Record<string, string>;
  workspaceId: string;
  hasDrills: boolean;
  isDisabled: boolean;
  /** How often the password has changed. Login tokens of an earlier generation have ended. */
  loginGeneration: number;
  createdAt: Date;
}

export interface NewUser {
  email?: string;
  password?: string;
  timezone?: string;
  plan?: Plan;
}

/** Each API subscribes to give a new user what they start with. */
export const userCreated: Event<User> = defineEvent("userCreated");

/** Emitted just before the user's row goes, for an API whose data does not simply go with it. */
export const userDeleted: Event<User> = defineEvent("userDeleted");

/** Whether people may make their own users. Any value but `on` closes it, so that a misspelt `off` does too. */
export function isSignupOpen(settings: Settings): boolean {
  return (settings.TRADEFLOOR_SIGNUP || "on") === "on";
}

export function checkEnabled(user: User): User {
  if (!user.isDisabled) return user;
  const message = "This user is disabled. Ask the server's operator.";
  throw new Failure("unauthenticated", message, { reason: "credential_revoked" });
}

export function toUser(row: UserRow): User {
  const { id, email, timezone, plan, tiers } = row;
  return {
    id,
    email,
    timezone,
    plan,
    tiers,
    workspaceId: row.workspace_id,
    hasDrills: row.has_drills,
    isDisabled: row.is_disabled,
    loginGeneration: row.login_generation,
    createdAt: row.created_at,
  };
}

/** The vendor tier set for this API, else the plan. `unlimited` lifts every quota and rate limit. */
export function tierOf(user: User, api: string): string {
  return user.tiers[api] ?? user.plan;
}

/** The user's entry in a table of limits by tier: Infinity on `unlimited`, and `pro` for a tier that it lacks. */
export function limitFor(user: User, api: string, limits: Readonly<Record<string, number>>): number {
  const tier = tierOf(user, api);
  return tier === "unlimited" ? Number.POSITIVE_INFINITY : (limits[tier] ?? limits.pro);
}

export function checkTimezone(timezone: string): string {
  // PostgreSQL reads the sign of a bare offset the other way round, so only names are taken.
  if (/^[A-Za-z]/.test(timezone) && IANAZone.isValidZone(timezone)) return timezone;
  throw invalidField("timezone", "must be an IANA zone, such as America/New_York");
}

export async function createUser(context: Context, user: NewUser): Promise<User> {
  const row = await context.db
    .insertInto("users")
    .values({
      email: user.email ?? null,
      password_hash: user.password === undefined ? null : await hashPassword(user.password),
      timezone: checkTimezone(user.timezone ?? "UTC"),
      plan: user.plan ?? "pro",
      tiers: "{}",
      created_at: context.now,
    })
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .executeTakeFirst();
  if (!row) throw new Failure("conflict", "A user with this email already exists.");
  const created = toUser(row);
  await userCreated.emit(context, created);
  return created;
}

export async function findUser(db: Db, id: string): Promise<User | undefined> {
  const row = await db.selectFrom("users").selectAll().where("id", "=", id).executeTakeFirst();
  return row && toUser(row);
}

function rowByEmail(db: Db, email: string): Promise<Selectable<UsersTable> | undefined> {
  return db.selectFrom("users").selectAll().where(sql`lower(email)`, "=", sql`lower(${email})`).executeTakeFirst();
}

export async function findUserByEmail(db: Db, email: string): Promise<User | undefined> {
  const row = await rowByEmail(db, email);
  return row && toUser(row);
}

/** An unknown email and a wrong password fail alike, and take as long. */
export async function checkLogin(db: Db, email: string, password: string): Promise<User> {
  const row = await rowByEmail(db, email);
  if ((await passwordMatches(password, row?.password_hash ?? null)) && row) return checkEnabled(toUser(row));
  throw new Failure("unauthenticated", "The email or the password is wrong.");
}
