import { createHash } from "node:crypto";
import { sql } from "kysely";
import { isLockTimeout } from "../../runtime/database/errors.ts";
import { prepared } from "../../runtime/database/prepared.ts";
import type { Json } from "../../runtime/database/schema.ts";
import { Failure } from "../../runtime/failure.ts";
import { hashToken } from "../../runtime/identity/keys.ts";
import type { MountedApi } from "../api.ts";
import type { Operation } from "../contract/operation.ts";
import type { AnyInput, HandlerContext, Reply } from "../handler.ts";
import type { Mask } from "./secrets.ts";

declare module "../../runtime/database/schema.ts" {
  interface Database {
    idempotent_replies: {
      api: string;
      owner: string;
      key: string;
      fingerprint: string;
      reply: Json<Reply>;
      expires_at: Date;
    };
  }
}

function sha256(data: string | Buffer): string {
  return createHash("sha256").update(data).digest("hex");
}

/** Equal for values that differ only in the order of their keys. A file counts by its bytes. */
async function canonical(value: unknown): Promise<unknown> {
  if (value === null || typeof value !== "object") return value;
  if (value instanceof Blob) return sha256(Buffer.from(await value.arrayBuffer()));
  if (Buffer.isBuffer(value)) return sha256(value);
  if (Array.isArray(value)) return Promise.all(value.map(canonical));
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(await Promise.all(entries.map(async ([name, item]) => [name, await canonical(item)])));
}

async function lockIdempotencyKey({ db }: HandlerContext, name: string): Promise<void> {
  try {
    await prepared(sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))
      from set_config('lock_timeout', '30s', true)`).execute(db);
  } catch (error) {
    if (!isLockTimeout(error)) throw error;
    const message = "A request with this Idempotency-Key is still running. Retry shortly.";
    throw new Failure("conflict", message, { reason: "idempotency_conflict", headers: { "Retry-After": "5" } });
  }
}

/**
 * Runs `handle` once for each `Idempotency-Key`. The reply is stored in the write's own transaction, so a crash
 * keeps both or neither. A refusal is not stored: the caller may mend the request and use the key again.
 */
export async function once(
  { api, operation, mask }: { api: MountedApi; operation: Operation; mask: Mask },
  input: AnyInput,
  context: HandlerContext,
  handle: () => Promise<Reply>,
): Promise<Reply> {
  const sent = input.headers["Idempotency-Key"];
  if (!operation.definition["x-idempotency"] || typeof sent !== "string") return handle();
  // A key that holds a credential is stored as its hash.
  const key = mask(sent) === sent ? sent : hashToken(sent).toString("hex");
  const { db, now, caller } = context;
  const rules = api.dialect.idempotency ?? {};
  const owner = rules.owner?.(caller, operation) ?? caller.user?.id ?? caller.kind;
  const essence = rules.fingerprint
    ? rules.fingerprint(input, operation)
    : [operation.id, input.params, input.query, input.body];
  const fingerprint = sha256(JSON.stringify([await canonical(essence)]));

  await lockIdempotencyKey(context, `idempotency:${api.name}:${owner}:${key}`);
  const { rows } = await prepared<{
    fingerprint: string;
    reply: Reply;
  }>(sql`select fingerprint, reply from idempotent_replies
    where (api, owner, key) = (${api.name}, ${owner}, ${key}) and expires_at > ${now}`).execute(db);
  const stored = rows.at(0);
  if (stored?.fingerprint === fingerprint)
    return rules.replay?.(stored.reply, { ...context, operation }) ?? stored.reply;
  if (stored) {
    const message = "This Idempotency-Key was used for a different request. Use a new key for each write.";
    throw new Failure("conflict", message, { reason: "idempotency_conflict" });
  }

  const reply = await handle();
  const expiry = new Date(now.getTime() + (rules.keepHours ?? 24) * 3_600_000);
  await prepared(sql`insert into idempotent_replies (api, owner, key, fingerprint, reply, expires_at)
    values (${api.name}, ${owner}, ${key}, ${fingerprint}, ${JSON.stringify(reply)}, ${expiry})
    on conflict (api, owner, key) do update
    set fingerprint = excluded.fingerprint, reply = excluded.reply, expires_at = excluded.expires_at`).execute(db);
  return reply;
}
