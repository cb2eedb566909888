// A secret that can be traded once for a login token.
import type { Db } from "../database/schema.ts";
import { Failure } from "../failure.ts";
import { hashToken, randomBase62 } from "./keys.ts";
import { checkEnabled, findUser, type User } from "./users.ts";

declare module "../database/schema.ts" {
  interface Database {
    login_links: { hash: Buffer; user_id: string; login_generation: number; expires_at: Date };
  }
}

export interface LoginLink {
  url: string;
  code: string;
  expiresAt: Date;
}

/** On wall time, like a login token. */
const LIFETIME_MS: number = 24 * 3_600_000;

/** The code is in the link's fragment, which a browser sends to no server and no log. */
export async function createLoginLink(db: Db, user: User, serverUrl: string): Promise<LoginLink> {
  const [code, expiresAt] = [randomBase62(32), new Date(Date.now() + LIFETIME_MS)];
  await db.deleteFrom("login_links").where("expires_at", "<", new Date()).execute();
  const owner = { user_id: user.id, login_generation: user.loginGeneration };
  await db
    .insertInto("login_links")
    .values({ hash: hashToken(code), ...owner, expires_at: expiresAt })
    .execute();
  return { url: `${serverUrl}/console/#/link/${code}`, code, expiresAt };
}

/** A new password ends the links that were made before it. */
export async function useLoginLink(db: Db, code: string): Promise<User> {
  const link = await db.deleteFrom("login_links").where("hash", "=", hashToken(code)).returningAll().executeTakeFirst();
  const user = link && link.expires_at > new Date() ? await findUser(db, link.user_id) : undefined;
  if (!user || user.loginGeneration !== link?.login_generation)
    throw new Failure(
      "unauthenticated",
      "This link has been used, or has expired. `tradefloor console` prints a new one.",
    );
  checkEnabled(user);
  return user;
}
