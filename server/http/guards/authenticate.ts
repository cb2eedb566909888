import { timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import type { Runtime } from "../../runtime/context.ts";
import { Failure, type FailureReason } from "../../runtime/failure.ts";
import { findKeyHolder } from "../../runtime/identity/key-holders.ts";
import { hashToken, keyStatus } from "../../runtime/identity/keys.ts";
import { findSessionUser } from "../../runtime/identity/sessions.ts";
import { checkEnabled } from "../../runtime/identity/users.ts";
import type { Credential } from "../contract/document.ts";
import type { Operation } from "../contract/operation.ts";
import type { Caller } from "../handler.ts";

export interface Authority {
  runtime: Runtime;
  adminToken: string;
}

function refusal(reason: FailureReason, message: string): Failure {
  return new Failure("unauthenticated", message, { reason, headers: { "WWW-Authenticate": "Bearer" } });
}

export function tokenOf(credential: Credential, headers: IncomingHttpHeaders): string | undefined {
  const value = headers[credential.header];
  if (typeof value !== "string") return undefined;
  return credential.header === "authorization" ? /^Bearer +(\S+)$/i.exec(value)?.[1] : value || undefined;
}

async function holderOf(
  authority: Authority,
  api: string,
  credential: Credential,
  token: string,
): Promise<Caller | undefined> {
  if (credential.kind === "admin") {
    return timingSafeEqual(hashToken(token), hashToken(authority.adminToken)) ? { kind: "admin" } : undefined;
  }
  // A JWT has dots and a key has none, which saves a lookup where an operation takes both.
  if (token.includes(".") !== (credential.kind === "session")) return undefined;
  if (credential.kind === "session") {
    const user = await findSessionUser(authority.runtime, token);
    return user && { kind: "session", user, token };
  }
  const holder = await findKeyHolder(authority.runtime.db, token);
  return holder?.key.api === api ? { kind: "key", ...holder } : undefined;
}

function describe({ kind, header }: Credential): string {
  const name = { key: "an API key", session: "a login token", admin: "the admin token" }[kind];
  return header === "authorization" ? `${name} as Authorization: Bearer` : `${name} in ${header}`;
}

function adviceFor(credentials: readonly Credential[]): string {
  return `Send ${credentials.map(describe).join(", or ")}.`;
}

export function credentialMissing(credentials: readonly Credential[]): Failure {
  return refusal("credential_missing", `No credential was sent. ${adviceFor(credentials)}`);
}

/** Finds who is calling. The holder of a dead key is found too, so that the refusal shows in their request log. */
export async function identify(
  authority: Authority,
  api: string,
  credentials: readonly Credential[],
  headers: IncomingHttpHeaders,
): Promise<Caller> {
  if (credentials.length === 0) return { kind: "anonymous" };
  let isPresented = false;
  for (const credential of credentials) {
    const token = tokenOf(credential, headers);
    if (token === undefined) continue;
    isPresented = true;
    const caller = await holderOf(authority, api, credential, token);
    if (caller) return caller;
  }
  throw isPresented
    ? refusal("credential_unknown", `The credential is not valid here. ${adviceFor(credentials)}`)
    : credentialMissing(credentials);
}

export function checkIsActive({ key, user }: Caller, now: Date): void {
  if (user) checkEnabled(user);
  const status = key ? keyStatus(key, now) : "active";
  if (status === "revoked") throw refusal("credential_revoked", "This API key has been revoked.");
  if (status === "expired") throw refusal("credential_expired", "This API key has expired.");
}

/** Scopes narrow what a key may do. A login token stands for the whole user. */
export function checkScopes({ key }: Caller, operation: Operation): void {
  const missing = key && operation.scopes.find((scope) => !key.scopes.includes(scope));
  if (!missing) return;
  const details = { required_scope: missing };
  throw new Failure("forbidden", `This API key lacks the scope ${missing}.`, { reason: "scope_missing", details });
}
