import type { Handlers } from "../../../../generated/signals/handlers.ts";
import { Failure } from "../../../runtime/failure.ts";
import { issueKey, keyStatus, listKeys, revokeKey } from "../../../runtime/identity/keys.ts";
import { timestamp } from "../../../runtime/time/timestamp.ts";
import { DAY_MS } from "../../../trading/bars.ts";
import { keyPolicy } from "./policy.ts";

export const listApiKeys: Handlers["listApiKeys"] = async (_, context) => {
  const keys = (await listKeys(context, context.caller.user.id, keyPolicy.api)).map((key) => ({
    id: String(key.id),
    key_prefix: key.prefix,
    name: key.name,
    created_at: timestamp(key.createdAt),
    expires_at: key.expiresAt && timestamp(key.expiresAt),
    scopes: (key.attributes.scopes as string[] | undefined) ?? [],
    last_used_at: key.lastUsedAt && timestamp(key.lastUsedAt),
    revoked_at: key.revokedAt && timestamp(key.revokedAt),
    is_active: keyStatus(key, context.now) === "active",
  }));
  return { status: 200, body: { keys } };
};

export const createApiKey: Handlers["createApiKey"] = async ({ body }, context) => {
  const { name, scopes = [], expires_days: days = Infinity } = body;
  const { caller, now } = context;
  const endMs = Math.min(now.getTime() + days * DAY_MS, caller.key?.expiresAt?.getTime() ?? Infinity);
  const expiresAt = endMs === Infinity ? null : new Date(endMs);
  const { key, token } = await issueKey(context, keyPolicy, caller.user, { name, expiresAt, attributes: { scopes } });
  return {
    status: 201,
    body: {
      success: true,
      key: token,
      key_id: String(key.id),
      key_prefix: key.prefix,
      name,
      created_at: timestamp(key.createdAt),
      expires_at: expiresAt && timestamp(expiresAt),
      message: scopes.length > 0 ? "Scopes have no effect here: this key can do everything that you can." : undefined,
    },
  };
};

export const revokeApiKey: Handlers["revokeApiKey"] = async ({ params }, context) => {
  const key = await revokeKey(context, context.caller.user.id, params.key_id, keyPolicy.api);
  if (!key) throw new Failure("not_found", "There is no such key.");
  return { status: 200, body: { success: true, message: "The key is revoked." } };
};
