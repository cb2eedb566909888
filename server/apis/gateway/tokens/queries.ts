import type { Context } from "../../../runtime/context.ts";
import type { RequestRecord } from "../../../runtime/request-log.ts";

type AuditRow = Pick<RequestRecord, "at" | "method" | "path" | "status" | "duration_ms" | "scopes" | "idempotency_key">;

export function latestCalls(
  { db }: Context,
  userId: string,
  limit: number,
): Promise<(AuditRow & { id: number; name: string })[]> {
  return db
    .selectFrom("request_log as call")
    .innerJoin("api_keys", "api_keys.id", "call.key_id")
    .select(["call.id", "name", "at", "method", "path", "status", "duration_ms", "call.scopes", "idempotency_key"])
    .where("call.user_id", "=", userId)
    .where("call.api", "=", "gateway")
    .where("call.key_id", "is not", null)
    .orderBy("call.id", "desc")
    .limit(limit)
    .execute();
}
