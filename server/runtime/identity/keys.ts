import { createHash, randomInt } from "node:crypto";
import { type Generated, type Selectable, sql } from "kysely";
import type { Context } from "../context.ts";
import { lock } from "../database/connect.ts";
import type { Json } from "../database/schema.ts";
import { Failure, invalidField } from "../failure.ts";
import type { User } from "./users.ts";

type Attributes = Record<string, unknown>;

interface ApiKeysTable {
  id: Generated<number>;
  user_id: string;
  api: string;
  name: string;
  prefix: string;
  hash: Buffer;
  scopes: string[];
  attributes: Json<Attributes>;
  rate_limit: number | null;
  expires_at: Date | null;
  revoked_at: Date | null;
  last_used_at: Date | null;
  created_at: Date;
}

declare module "../database/schema.ts" {
  interface Database {
    api_keys: ApiKeysTable;
  }
}

export type KeyRow = Omit<Selectable<ApiKeysTable>, "hash">;

export interface ApiKey {
  id: number;
  userId: string;
  api: string;
  name: string;
  /** The start of the key: safe to show, and enough to tell keys apart. */
  prefix: string;
  scopes: string[];
  attributes: Attributes;
  /** Requests allowed in a window whose contract says `limit: key`. */
  rateLimit: number | null;
  expiresAt: Date | null;
  revokedAt: Date | null;
  lastUsedAt: Date | null;
  createdAt: Date;
}

export interface MintedKey {
  token: string;
  /** What every key of its API begins with. */
  start: string;
  prefix: string;
}

/** What one API's keys look like and may hold. */
export interface KeyPolicy {
  api: string;
  /** Every scope that a key may hold. A key made without a list gets them all. */
  scopes: readonly string[];
  /** Added to every key. */
  impliedScopes?: readonly string[];
  mint(): MintedKey;
  /** How many active keys the user may hold. */
  maxActive(user: User): number;
  /** The refusal at that limit, where the vendor words its own. */
  tooMany?(limit: number): Failure;
  /** For a key that is made without its own. */
  defaults?(user: User): Pick<NewKey, "attributes" | "rateLimit">;
}

export interface NewKey {
  name: string;
  scopes?: readonly string[];
  expiresAt?: Date | null;
  attributes?: Attributes;
  rateLimit?: number;
}

export interface IssuedKey {
  key: ApiKey;
  /** The only time that the key itself is known: the database keeps its SHA-256. */
  token: string;
}

const base62 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

export function randomBase62(length: number): string {
  return Array.from({ length }, () => base62[randomInt(base62.length)]).join("");
}

/** For `KeyPolicy.mint`: `start`, then `length` random characters, of which the first `shown` join the prefix. */
export function mintKey(start: string, length: number, shown: number): MintedKey {
  const token = start + randomBase62(length);
  return { token, start, prefix: token.slice(0, start.length + shown) };
}

export function hashToken(token: string): Buffer {
  return createHash("sha256").update(token).digest();
}

export function toKey(row: KeyRow): ApiKey {
  const { id, api, name, prefix, scopes, attributes } = row;
  return {
    id,
    userId: row.user_id,
    api,
    name,
    prefix,
    scopes,
    attributes,
    rateLimit: row.rate_limit,
    expiresAt: row.expires_at,
    revokedAt: row.revoked_at,
    lastUsedAt: row.last_used_at,
    createdAt: row.created_at,
  };
}

export function keyStatus(key: ApiKey, now: Date): "active" | "expired" | "revoked" {
  if (key.revokedAt) return "revoked";
  return key.expiresAt && key.expiresAt <= now ? "expired" : "active";
}

async function checkQuota({ db, now }: Context, policy: KeyPolicy, user: User): Promise<void> {
  await lock(db, `keys:${user.id}:${policy.api}`);
  const { active } = await db
    .selectFrom("api_keys")
    .select(db.fn.countAll<number>().as("active"))
    .where("user_id", "=", user.id)
    .where("api", "=", policy.api)
    .where(sql<boolean>`revoked_at is null and (expires_at is null or expires_at > ${now})`)
    .executeTakeFirstOrThrow();
  const limit = policy.maxActive(user);
  if (active < limit) return;
  throw (
    policy.tooMany?.(limit) ?? new Failure("forbidden", `The limit of ${limit} active keys is reached. Revoke one.`)
  );
}

export async function issueKey(context: Context, policy: KeyPolicy, user: User, request: NewKey): Promise<IssuedKey> {
  const wanted = { ...policy.defaults?.(user), ...request };
  const scopes = [...new Set([...(wanted.scopes ?? policy.scopes), ...(policy.impliedScopes ?? [])])];
  const unknown = scopes.find((scope) => !policy.scopes.includes(scope));
  if (unknown !== undefined) {
    throw invalidField("scopes", `has ${unknown}, which is not one of: ${policy.scopes.join(", ") || "(none)"}`);
  }
  if (wanted.expiresAt && !(wanted.expiresAt > context.now)) {
    throw new Failure("invalid", `The expiry must be after ${context.now.toISOString()}.`);
  }
  await checkQuota(context, policy, user);
  const { token, prefix } = policy.mint();
  const row = await context.db
    .insertInto("api_keys")
    .values({
      user_id: user.id,
      api: policy.api,
      name: wanted.name,
      prefix,
      hash: hashToken(token),
      scopes,
      attributes: JSON.stringify(wanted.attributes ?? {}),
      rate_limit: wanted.rateLimit ?? null,
      expires_at: wanted.expiresAt ?? null,
      created_at: context.now,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  return { key: toKey(row), token };
}

/** The user's newest 1,000 keys, newest first. */
export async function listKeys({ db, runtime }: Context, userId: string, api?: string): Promise<ApiKey[]> {
  await runtime.requests.flush();
  const owned = db.selectFrom("api_keys").selectAll().where("user_id", "=", userId);
  const rows = await (api ? owned.where("api", "=", api) : owned).orderBy("id", "desc").limit(1000).execute();
  return rows.map(toKey);
}

/** Revoking twice keeps the first time. Undefined if the user has no such key (in that API, when one is given). */
export async function revokeKey(
  { db, now }: Context,
  userId: string,
  id: number,
  api?: string,
): Promise<ApiKey | undefined> {
  const update = db
    .updateTable("api_keys")
    .set({ revoked_at: sql`coalesce(revoked_at, ${now})` })
    .where("user_id", "=", userId)
    .where("id", "=", id);
  const row = await (api ? update.where("api", "=", api) : update).returningAll().executeTakeFirst();
  return row && toKey(row);
}
