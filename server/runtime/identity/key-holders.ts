import type pg from "pg";
import { type ApiKey, hashToken, type KeyRow, toKey } from "./keys.ts";
import { toUser, type User, type UserRow } from "./users.ts";

export interface KeyHolder {
  key: ApiKey;
  user: User;
}

type Row = KeyRow & Omit<UserRow, "id" | "created_at"> & { user_created_at: Date };

// Every request runs this, so it is a prepared statement.
const lookup: pg.QueryConfig = {
  name: "key-holder",
  text: `select k.id, k.user_id, k.api, k.name, k.prefix, k.scopes, k.attributes, k.rate_limit, k.expires_at,
      k.revoked_at, k.last_used_at, k.created_at,
      u.email, u.timezone, u.plan, u.tiers, u.workspace_id, u.has_drills, u.created_at as user_created_at
    from api_keys k join users u on u.id = k.user_id where k.hash = $1`,
};

/** Asks the database every time, so a revocation holds at once in every server process. */
export async function findKeyHolder(pool: pg.Pool, token: string): Promise<KeyHolder | undefined> {
  const [row] = (await pool.query<Row>({ ...lookup, values: [hashToken(token)] })).rows;
  return row && { key: toKey(row), user: toUser({ ...row, id: row.user_id, created_at: row.user_created_at }) };
}
