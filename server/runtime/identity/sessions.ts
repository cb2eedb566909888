import { randomBytes } from "node:crypto";
import { errors, jwtVerify, SignJWT } from "jose";
import type { Runtime } from "../context.ts";
import type { Db } from "../database/schema.ts";
import { Failure } from "../failure.ts";
import { findUser, type User } from "./users.ts";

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
  const claims = new SignJWT().setProtectedHeader({ alg: "HS256" }).setSubject(user.id).setIssuedAt();
  return {
    token: await claims.setExpirationTime(expiry).sign(runtime.sessionSecret),
    expiresAt: new Date(expiry * 1000),
  };
}

export async function findSessionUser(runtime: Runtime, token: string): Promise<User | undefined> {
  try {
    const { payload } = await jwtVerify(token, runtime.sessionSecret, { algorithms: ["HS256"] });
    return payload.sub === undefined ? undefined : await findUser(runtime.db, payload.sub);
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
