import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import type { MountedApi } from "../../../http/api.ts";
import { type Cursors, cursorsFor } from "../../../http/cursor.ts";
import { subjectOf } from "../../../http/subject.ts";
import type { Runtime } from "../../../runtime/context.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import * as links from "../../../runtime/identity/login-links.ts";
import { endSession, openSession } from "../../../runtime/identity/sessions.ts";
import { checkLogin, checkTimezone, type User } from "../../../runtime/identity/users.ts";
import { createUserWithKeys, removeUser, stopWork } from "./lifecycle.ts";
import { changeUser, pageOfUsers } from "./queries.ts";

const cursors: Cursors<[string]> = cursorsFor<[string]>("users.1", ["string"]);

function present(user: User): Schemas["User"] {
  const { id, email, timezone, plan, tiers } = user;
  return {
    id,
    email,
    timezone,
    plan,
    tiers,
    disabled: user.isDisabled,
    workspace_id: user.workspaceId,
    created_at: user.createdAt.toISOString(),
  };
}

async function sessionFor(runtime: Runtime, user: User): Promise<Schemas["Session"]> {
  const { token, expiresAt } = await openSession(runtime, user);
  return { user_id: user.id, session_token: token, expires_at: expiresAt.toISOString() };
}

function checkTiers(tiers: Record<string, string | null>, apis: ReadonlyMap<string, MountedApi>): void {
  for (const [name, tier] of Object.entries(tiers)) {
    const api = apis.get(name);
    if (!api) throw invalidField(`tiers.${name}`, `is not an API; choose from ${[...apis.keys()].join(", ")}`);
    const allowed = ["free", "pro", "unlimited", ...(api.tiers ?? [])];
    if (tier !== null && !allowed.includes(tier))
      throw invalidField(`tiers.${name}`, `must be one of: ${allowed.join(", ")}`);
  }
}

export const logIn: Handlers["logIn"] = async ({ body }, { db, runtime }) => {
  const user = await checkLogin(db, body.email, body.password);
  return { status: 200, body: await sessionFor(runtime, user) };
};

export const useLoginLink: Handlers["useLoginLink"] = async ({ body }, { db, runtime }) => ({
  status: 200,
  body: await sessionFor(runtime, await links.useLoginLink(db, body.code)),
});

export const createLoginLink: Handlers["createLoginLink"] = async ({ params }, context) => {
  const user = await subjectOf(params.userId, context);
  const { url, code, expiresAt } = await links.createLoginLink(
    context.db,
    user,
    context.baseUrl.replace(/\/platform$/, ""),
  );
  return { status: 201, body: { url, code, expires_at: expiresAt.toISOString() } };
};

export const logOut: Handlers["logOut"] = async (_input, { db, caller }) => {
  await endSession(db, caller.token);
  return { status: 204 };
};

export const createSession: Handlers["createSession"] = async ({ params }, context) => ({
  status: 201,
  body: await sessionFor(context.runtime, await subjectOf(params.userId, context)),
});

export const listUsers: Handlers["listUsers"] = async ({ query: { email, cursor, limit } }, { db }) => {
  const found = await pageOfUsers(db, { email, afterId: cursor && cursors.decode(cursor)[0], limit: limit + 1 });
  const next_cursor = found.length > limit ? cursors.encode(found[limit - 1].id) : null;
  return { status: 200, body: { users: found.slice(0, limit).map(present), next_cursor } };
};

export const createUser: Handlers["createUser"] = async ({ body }, context) => {
  const { user, keys } = await createUserWithKeys(context, body);
  const { token } = await openSession(context.runtime, user);
  return { status: 201, body: { id: user.id, session_token: token, workspace_id: user.workspaceId, keys } };
};

export const getUser: Handlers["getUser"] = async ({ params }, context) => ({
  status: 200,
  body: present(await subjectOf(params.userId, context)),
});

export const updateUser: Handlers["updateUser"] = async ({ params, body }, context) => {
  const user = await subjectOf(params.userId, context);
  const { caller } = context;
  if ((body.plan || body.tiers || body.disabled !== undefined) && caller.kind !== "admin") {
    throw new Failure("forbidden", "Changing the plan, the tiers or `disabled` needs the admin token.");
  }
  if (body.timezone !== undefined) checkTimezone(body.timezone);
  checkTiers(body.tiers ?? {}, context.apis);
  const changed = await changeUser(context.db, user.id, body, caller.kind === "session" ? caller.token : undefined);
  if (body.disabled) await stopWork(context, user.id);
  return { status: 200, body: present(changed) };
};

export const deleteUser: Handlers["deleteUser"] = async ({ params }, context) => {
  await context.runtime.requests.flush();
  await removeUser(context, await subjectOf(params.userId, context));
  return { status: 204 };
};
