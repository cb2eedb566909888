import { randomBytes, randomUUID } from "node:crypto";
import { decodeJwt, errors, jwtVerify, SignJWT } from "jose";
import { sql } from "kysely";
import type { Runtime } from "../context.ts";
import type { Db } from "../database/schema.ts";
import { Failure } from "../failure.ts";
import { hashToken } from "./keys.ts";
import { toUser, type User } from "./users.ts";

declare module "../database/schema.ts" {
  interface Database {
    ended_logins: { hash: Buffer; expires_at: Date };
  }
}

export interface Session {
  token: string;
  expiresAt: Date;
}

const LIFETIME_SECONDS: number = 24 * 3600;

/** Kept in the database, so that a token from one server process works on the others. */
export async function loadSessionSecret(db: Db): Promise<Uint8Array> {
  const fresh = { name: "session_secret", value: randomBytes(32).toString("base64") };
  await db
    .insertInto("settings")
    .values(fresh)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const { value } = await db
    .selectFrom("settings")
    .select("value")
    .where("name", "=", fresh.name)
    .executeTakeFirstOrThrow();
  return Buffer.from(value, "base64");
}

/** A login token. It expires on wall time, so that skipping a month ahead logs nobody out. */
export async function openSession(runtime: Runtime, user: User): Promise<Session> {
  const expiry = Math.floor(Date.now() / 1000) + LIFETIME_SECONDS;
  const claims = new SignJWT({ gen: user.loginGeneration })
    .setProtectedHeader({ alg: "HS256" })
    .setSubject(user.id)
    .setJti(randomUUID())
    .setIssuedAt();
  return {
    token: await claims.setExpirationTime(expiry).sign(runtime.sessionSecret),
    expiresAt: new Date(expiry * 1000),
  };
}

/** Of the signed part alone, since a signature has more than one spelling. */
export function loginHash(token: string): Buffer {
  return hashToken(token.slice(0, token.lastIndexOf(".")));
}

/** Ends one valid login token, in every server process. */
export async function endSession(db: Db, token: string): Promise<void> {
  await db
    .insertInto("ended_logins")
    .values({ hash: loginHash(token), expires_at: new Date(1000 * Number(decodeJwt(token).exp)) })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function findSessionUser(runtime: Runtime, token: string): Promise<User | undefined> {
  try {
    const { payload } = await jwtVerify(token, runtime.sessionSecret, { algorithms: ["HS256"] });
    if (payload.sub === undefined) return undefined;
    const hash = loginHash(token);
    const row = await runtime.db
      .selectFrom("users")
      .selectAll()
      .select(sql<boolean>`exists (select from ended_logins where hash = ${hash})`.as("is_ended"))
      .where("id", "=", payload.sub)
      .executeTakeFirst();
    if (!row) return undefined;
    if (!row.is_ended && ((payload.gen ?? 0) === row.login_generation || row.kept_login?.equals(hash)))
      return toUser(row);
    throw new Failure("unauthenticated", "The login token has ended. Log in again.", { reason: "credential_revoked" });
  } catch (error) {
    if (error instanceof errors.JWTExpired) {
      throw new Failure("unauthenticated", "The login token has expired. Log in again.", {
        reason: "credential_expired",
      });
    }
    if (error instanceof errors.JOSEError) return undefined;
    throw error;
  }
}
