import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import { subjectOf } from "../../../http/subject.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import * as keys from "../../../runtime/identity/keys.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";

function present(key: keys.ApiKey, now: Date): Schemas["Key"] {
  const { id, api, name, prefix, scopes } = key;
  return {
    id,
    api,
    name,
    prefix,
    scopes,
    status: keys.keyStatus(key, now),
    expires_at: key.expiresAt?.toISOString() ?? null,
    last_used_at: key.lastUsedAt?.toISOString() ?? null,
    created_at: key.createdAt.toISOString(),
  };
}

export const listKeys: Handlers["listKeys"] = async ({ params, query }, context) => {
  const user = await subjectOf(params.userId, context);
  const found = await keys.listKeys(context, user.id, query.api);
  return { status: 200, body: { keys: found.map((key) => present(key, context.now)) } };
};

export const createKey: Handlers["createKey"] = async ({ params, body }, context) => {
  const user = await subjectOf(params.userId, context);
  const policy = context.apis.get(body.api)?.keys;
  if (!policy) throw invalidField("api", "names an API that this server does not serve");
  const expiresAt = body.expires_at ? momentOf(body.expires_at) : null;
  const { key, token } = await keys.issueKey(context, policy, user, {
    name: body.name,
    scopes: body.scopes,
    expiresAt,
  });
  return { status: 201, body: { key: present(key, context.now), token } };
};

export const revokeKey: Handlers["revokeKey"] = async ({ params }, context) => {
  const user = await subjectOf(params.userId, context);
  if (!(await keys.revokeKey(context, user.id, params.keyId))) throw new Failure("not_found", "There is no such key.");
  return { status: 204 };
};
