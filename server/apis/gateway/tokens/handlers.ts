import type { Handlers } from "../../../../generated/gateway/handlers.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import * as keys from "../../../runtime/identity/keys.ts";
import { openSession } from "../../../runtime/identity/sessions.ts";
import { checkLogin } from "../../../runtime/identity/users.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { success } from "../envelope.ts";
import { type Access, accessOf, keyPolicy } from "./access.ts";
import { latestCalls } from "./queries.ts";

function entriesOf(list: string | string[] | undefined, fallback: string): string[] {
  const entries = [list ?? []].flat().flatMap((text) => text.split(",").map((entry) => entry.trim()));
  return entries.some(Boolean) ? [...new Set(entries.filter(Boolean))] : [fallback];
}

function scopesOf(list: string | string[] | undefined): string[] {
  const asked = entriesOf(list, "R").map((scope) => scope.toUpperCase());
  if (asked.includes("C")) throw invalidField("scopes", "has C, which no agent token may hold; use R, W, B, N or T");
  return entriesOf(
    keyPolicy.scopes.filter((scope) => asked.includes(scope)),
    "R",
  );
}

interface TokenFields extends Access {
  id: number;
  name: string;
  token_prefix: string;
  scopes: string[];
  rate_limit_per_min: number | null;
  expires_at: string | null;
  created_at: string;
}

function present(key: keys.ApiKey): TokenFields {
  return {
    id: key.id,
    name: key.name,
    token_prefix: key.prefix,
    scopes: key.scopes.toSorted(),
    ...accessOf(key),
    rate_limit_per_min: key.rateLimit,
    expires_at: key.expiresAt?.toISOString() ?? null,
    created_at: key.createdAt.toISOString(),
  };
}

export const getHealth: Handlers["getHealth"] = async (_, { now }) => ({
  status: 200,
  body: { service: "quantdinger-agent-gateway", version: "v1", status: "ok", timestamp: now.toISOString() },
});

export const whoami: Handlers["whoami"] = async (_, { caller: { user, key } }) => {
  const { scopes, rate_limit_per_min } = present(key);
  return success({ user_id: user.id, agent_name: key.name, scopes, ...accessOf(key), rate_limit_per_min });
};

export const logIn: Handlers["logIn"] = async ({ body: { username, password } }, { db, runtime }) => {
  const user = await checkLogin(db, username, password);
  const { token } = await openSession(runtime, user);
  const userinfo = { id: user.id, username, role: "admin" } as const;
  return { status: 200, body: { code: 1, msg: "Login successful", data: { token, userinfo } } };
};

export const issueToken: Handlers["issueToken"] = async ({ body }, context) => {
  const nowMs = context.now.getTime();
  const days = body.expires_in_days ?? 0;
  const attributes: Access = {
    markets: entriesOf(body.markets, "*"),
    instruments: entriesOf(body.instruments, "*"),
    paper_only: body.paper_only,
  };
  const { key, token } = await keys.issueKey(context, keyPolicy, context.caller.user, {
    name: body.name?.trim() || `agent-${Math.floor(nowMs / 1000)}`,
    scopes: scopesOf(body.scopes),
    attributes,
    rateLimit: body.rate_limit_per_min,
    expiresAt: days > 0 ? new Date(nowMs + days * DAY_MS) : null,
  });
  return success({ ...present(key), token }, "issued");
};

export const listTokens: Handlers["listTokens"] = async (_, context) => {
  const listed = (await keys.listKeys(context, context.caller.user.id, keyPolicy.api)).map((key) => {
    const { scopes, markets, instruments, ...fields } = present(key);
    return {
      ...fields,
      scopes: scopes.join(),
      markets: markets.join(),
      instruments: instruments.join(),
      status: key.revokedAt ? ("revoked" as const) : ("active" as const),
      last_used_at: key.lastUsedAt?.toISOString() ?? null,
    };
  });
  return success(listed);
};

export const revokeToken: Handlers["revokeToken"] = async ({ params }, context) => {
  const key = await keys.revokeKey(context, context.caller.user.id, params.token_id, keyPolicy.api);
  if (!key) throw new Failure("not_found", "There is no such token.");
  return success({ id: key.id, status: "revoked" as const }, "revoked");
};

export const listAudit: Handlers["listAudit"] = async ({ query }, context) => {
  const calls = await latestCalls(context, context.caller.user.id, query.limit);
  return success(
    calls.map((call) => ({
      id: call.id,
      agent_name: call.name,
      route: call.path,
      method: call.method,
      scope_class: call.scopes.join(),
      status_code: call.status,
      idempotency_key: call.idempotency_key,
      duration_ms: call.duration_ms,
      created_at: call.at.toISOString(),
    })),
  );
};
