import { setImmediate as nextTurn } from "node:timers/promises";
import { sql } from "kysely";
import { prepared } from "../database/prepared.ts";
import type { Db } from "../database/schema.ts";
import { type ApiKey, hashToken, type KeyRow, toKey } from "./keys.ts";
import { toUser, type User, type UserRow } from "./users.ts";

export interface KeyHolder {
  key: ApiKey;
  user: User;
}

type Row = KeyRow & Omit<UserRow, "id" | "created_at"> & { user_created_at: Date; position: number };

interface Batch {
  tokens: Set<string>;
  holders: Promise<Map<string, KeyHolder>>;
}

const gathering: WeakMap<Db, Batch> = new WeakMap();

async function lookUp(db: Db, tokens: string[]): Promise<Map<string, KeyHolder>> {
  const { rows } = await prepared<Row>(sql`
    select asked.position, k.id, k.user_id, k.api, k.name, k.prefix, k.scopes, k.attributes, k.rate_limit, k.expires_at,
      k.revoked_at, k.last_used_at, k.created_at,
      u.email, u.timezone, u.plan, u.tiers, u.workspace_id, u.has_drills, u.is_disabled, u.login_generation,
      u.created_at as user_created_at
    from unnest(${tokens.map(hashToken)}::bytea[]) with ordinality as asked (hash, position)
    join api_keys k using (hash) join users u on u.id = k.user_id`).execute(db);
  const holderOf = (row: Row): KeyHolder => ({
    key: toKey(row),
    user: toUser({ ...row, id: row.user_id, created_at: row.user_created_at }),
  });
  return new Map(rows.map((row) => [tokens[row.position - 1], holderOf(row)]));
}

/**
 * Requests that arrive in one turn of the event loop share one query. It is sent after all of them have arrived, and
 * nothing is cached, so a revocation holds at once in every server process.
 */
export async function findKeyHolder(db: Db, token: string): Promise<KeyHolder | undefined> {
  let batch = gathering.get(db);
  if (!batch) {
    const tokens = new Set<string>();
    const holders = nextTurn().then(() => {
      gathering.delete(db);
      return lookUp(db, [...tokens]);
    });
    batch = { tokens, holders };
    gathering.set(db, batch);
  }
  batch.tokens.add(token);
  return (await batch.holders).get(token);
}
