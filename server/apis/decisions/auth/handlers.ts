import type { Handlers, Schemas } from "../../../../generated/decisions/handlers.ts";
import type { Context } from "../../../runtime/context.ts";
import { Failure } from "../../../runtime/failure.ts";
import * as keys from "../../../runtime/identity/keys.ts";
import { openSession } from "../../../runtime/identity/sessions.ts";
import { checkLogin, createUser, isSignupOpen, tierOf, type User } from "../../../runtime/identity/users.ts";
import { refusal } from "../dialect.ts";
import { quotaOf } from "../quotas/daily.ts";
import { keyPolicy } from "./keys.ts";

function signUp(context: Context, { email, password }: Schemas["Registration"]): Promise<User> {
  const { settings } = context.runtime;
  if (!isSignupOpen(settings) || (settings.TRADEFLOOR_DECISIONS_SIGNUP || "on") !== "on") {
    throw refusal(
      "forbidden",
      "FORBIDDEN",
      "Sign-up is turned off on this server.",
      "Ask the operator for an account.",
    );
  }
  return createUser(context, { email, password, plan: "free" });
}

async function sessionFor({ runtime }: Context, user: User): Promise<Schemas["Session"]> {
  const { token, expiresAt } = await openSession(runtime, user);
  return { user_id: user.id, token, expires_at: expiresAt.toISOString() };
}

async function activeKeys(context: Context, user: User): Promise<keys.ApiKey[]> {
  const all = await keys.listKeys(context, user.id, keyPolicy.api);
  return all.filter((key) => keys.keyStatus(key, context.now) === "active");
}

export const quickSetup: Handlers["quickSetup"] = async ({ body }, context) => {
  const user = await signUp(context, body);
  const { token } = await keys.issueKey(context, keyPolicy, user, { name: body.agent_name ?? "default" });
  return {
    status: 201,
    body: { user_id: user.id, api_key: token, skill_url: `${context.baseUrl}/api/v1/skill/latest` },
  };
};

export const register: Handlers["register"] = async ({ body }, context) => ({
  status: 201,
  body: await sessionFor(context, await signUp(context, body)),
});

export const logIn: Handlers["logIn"] = async ({ body }, context) => ({
  status: 200,
  body: await sessionFor(context, await checkLogin(context.db, body.email, body.password)),
});

export const createKey: Handlers["createKey"] = async ({ body: { name = "default" } }, context) => {
  const { key, token } = await keys.issueKey(context, keyPolicy, context.caller.user, { name });
  return {
    status: 201,
    body: { api_key: token, key_prefix: key.prefix, name, created_at: key.createdAt.toISOString() },
  };
};

export const listKeys: Handlers["listKeys"] = async (_, context) => {
  const listed = (await activeKeys(context, context.caller.user)).map((key) => ({
    key_prefix: key.prefix,
    name: key.name,
    created_at: key.createdAt.toISOString(),
    last_used_at: key.lastUsedAt?.toISOString() ?? null,
  }));
  return { status: 200, body: { keys: listed } };
};

export const revokeKey: Handlers["revokeKey"] = async ({ params }, context) => {
  const { user } = context.caller;
  const key = (await activeKeys(context, user)).find(({ prefix }) => prefix === params.prefix);
  if (!key) throw new Failure("not_found", "You have no active key with this key_prefix.");
  await keys.revokeKey(context, user.id, key.id);
  return { status: 200, body: { key_prefix: key.prefix, revoked: true } };
};

export const getStatus: Handlers["getStatus"] = async (_, context) => {
  const { user } = context.caller;
  const quota = await quotaOf(context, user);
  const rights = { permission_mode: "read_write", can_submit: true, can_query: quota.query.available !== 0 } as const;
  return { status: 200, body: { tier: tierOf(user, keyPolicy.api), ...rights, quota } };
};
