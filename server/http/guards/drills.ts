import { setTimeout as pause } from "node:timers/promises";
import { type Generated, sql } from "kysely";
import { untilAborted } from "../../runtime/abort.ts";
import type { Rejection } from "../../runtime/context.ts";
import type { Db } from "../../runtime/database/schema.ts";
import { Failure } from "../../runtime/failure.ts";
import type { User } from "../../runtime/identity/users.ts";

export type Fault = "latency" | "rate_limited" | "server_error" | "drop_reply" | "reject_order";

export interface FaultDrillsTable {
  id: Generated<number>;
  user_id: string;
  api: string;
  operation_id: string;
  fault: Fault;
  latency_ms: number | null;
  /** For `reject_order`. */
  reason: Rejection | null;
  remaining: number;
}

declare module "../../runtime/database/schema.ts" {
  interface Database {
    fault_drills: FaultDrillsTable;
  }
}

export interface DrillEffects {
  dropsReply: boolean;
  rejection: Rejection | undefined;
}

/** Spends one call of the user's oldest drill for this operation. Returns what the rest of the request must do. */
export async function runDrill(
  db: Db,
  user: User,
  api: string,
  operationId: string,
  signal: AbortSignal,
): Promise<DrillEffects> {
  const { rows } = await sql<Pick<FaultDrillsTable, "fault" | "latency_ms" | "reason">>`
    update fault_drills set remaining = remaining - 1 where id = (
      select id from fault_drills
      where user_id = ${user.id} and api = ${api} and operation_id = ${operationId} and remaining > 0
      order by id limit 1 for update
    ) returning fault, latency_ms, reason`.execute(db);
  const [drill] = rows;
  if (drill?.latency_ms) await untilAborted(pause(drill.latency_ms, undefined, { ref: false }), signal);
  if (drill?.fault === "server_error") throw new Failure("internal", "A fault drill failed this request.");
  if (drill?.fault === "rate_limited") {
    throw new Failure("rate_limited", "A fault drill refused this request. Retry in 1 s.", {
      headers: { "Retry-After": "1" },
    });
  }
  return { dropsReply: drill?.fault === "drop_reply", rejection: drill?.reason ?? undefined };
}
