import { setTimeout as pause } from "node:timers/promises";
import { type Generated, sql } from "kysely";
import type { Db } from "../../runtime/database/schema.ts";
import { Failure } from "../../runtime/failure.ts";
import type { User } from "../../runtime/identity/users.ts";

export type Fault = "latency" | "rate_limited" | "server_error" | "drop_reply";

export interface FaultDrillsTable {
  id: Generated<number>;
  user_id: string;
  api: string;
  operation_id: string;
  fault: Fault;
  latency_ms: number | null;
  remaining: number;
}

declare module "../../runtime/database/schema.ts" {
  interface Database {
    fault_drills: FaultDrillsTable;
  }
}

/** Spends one call of the user's oldest drill for this operation, and says whether the reply must be dropped. */
export async function runDrill(db: Db, user: User, api: string, operationId: string): Promise<boolean> {
  const { rows } = await sql<Pick<FaultDrillsTable, "fault" | "latency_ms">>`
    update fault_drills set remaining = remaining - 1 where id = (
      select id from fault_drills
      where user_id = ${user.id} and api = ${api} and operation_id = ${operationId} and remaining > 0
      order by id limit 1 for update
    ) returning fault, latency_ms`.execute(db);
  const [drill] = rows;
  if (drill?.latency_ms) await pause(drill.latency_ms);
  if (drill?.fault === "server_error") throw new Failure("internal", "A fault drill failed this request.");
  if (drill?.fault === "rate_limited") {
    throw new Failure("rate_limited", "A fault drill refused this request. Retry in 1 s.", {
      headers: { "Retry-After": "1" },
    });
  }
  return drill?.fault === "drop_reply";
}
