import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import { invalidField } from "../../../runtime/failure.ts";
import { type ApiKey, issueKey, keyStatus, revokeKey } from "../../../runtime/identity/keys.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";
import { found } from "../refusals.ts";
import { allowance } from "../tiers.ts";
import { lockWorkspace, requireAdmin, requireWorkspace } from "../workspaces/queries.ts";
import { type KeyTerms, keyPolicy, publicIdOf, termsOf, tooManyKeys } from "./policy.ts";
import { countActiveKeys, keysOf } from "./queries.ts";

function present(key: ApiKey): Omit<Schemas["CreatedApiKey"], "apiKey"> {
  const { description = null, role } = termsOf(key);
  return {
    id: publicIdOf(key),
    name: key.name,
    description,
    role,
    scopes: key.scopes as Schemas["Scope"][],
    keyPrefix: key.prefix,
    expiresAt: key.expiresAt?.toISOString() ?? null,
    createdAt: key.createdAt.toISOString(),
  };
}

export const listApiKeys: Handlers["listApiKeys"] = async ({ params }, context) => {
  const { id } = requireAdmin(await requireWorkspace(context, params.workspaceId));
  await context.runtime.requests.flush();
  const data = (await keysOf(context.db, id)).map((key) => ({
    ...present(key),
    tokenPreview: `${key.prefix}_...`,
    status: keyStatus(key, context.now),
    lastUsedAt: key.lastUsedAt?.toISOString() ?? null,
    revokedAt: key.revokedAt?.toISOString() ?? null,
    createdBy: { id: key.userId, email: key.email, name: key.email?.split("@")[0] ?? key.userId },
  }));
  return { status: 200, body: { data } };
};

export const createApiKey: Handlers["createApiKey"] = async ({ params, body }, context) => {
  await lockWorkspace(context.db, params.workspaceId);
  const { id, owner } = requireAdmin(await requireWorkspace(context, params.workspaceId));
  const expiresAt = body.expiresAt ? momentOf(body.expiresAt) : null;
  if (expiresAt && !(expiresAt > context.now && expiresAt.getUTCFullYear() <= 9999)) {
    throw invalidField("expiresAt", `must be after ${context.now.toISOString()}, and before the year 10000`);
  }
  const limit = allowance(owner, "keys");
  if ((await countActiveKeys(context, id)) >= limit) throw tooManyKeys(limit);
  const attributes: KeyTerms = { workspaceId: id, role: body.role, description: body.description };
  // The quota is the workspace's, checked above, and not the creator's.
  const policy = { ...keyPolicy, maxActive: (): number => Infinity };
  const wanted = { name: body.name, scopes: body.scopes, expiresAt, attributes };
  const { key, token } = await issueKey(context, policy, context.caller.user, wanted);
  return { status: 201, body: { ...present(key), apiKey: token } };
};

export const revokeApiKey: Handlers["revokeApiKey"] = async ({ params }, context) => {
  const { id } = requireAdmin(await requireWorkspace(context, params.workspaceId));
  const keyId = Number(/^api_key_(\d{1,15})$/.exec(params.apiKeyId)?.[1] ?? 0);
  const key = found((await keysOf(context.db, id, keyId))[0], "API key");
  const revoked = await revokeKey(context, key.userId, key.id);
  return { status: 200, body: { success: true, revokedAt: (revoked?.revokedAt ?? context.now).toISOString() } };
};
