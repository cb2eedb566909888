import type { Insertable, Selectable } from "kysely";
import type { FaultDrillsTable } from "../../../http/guards/drills.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import type { RequestRecord } from "../../../runtime/request-log.ts";

export type Drill = Omit<Selectable<FaultDrillsTable>, "user_id">;

const columns = ["id", "api", "operation_id", "fault", "latency_ms", "remaining"] as const;

export function waitingDrills(db: Db, userId: string): Promise<Drill[]> {
  return db
    .selectFrom("fault_drills")
    .select(columns)
    .where("user_id", "=", userId)
    .where("remaining", ">", 0)
    .orderBy("id")
    .execute();
}

export async function addDrill(db: Db, drill: Insertable<FaultDrillsTable>): Promise<Drill> {
  await db.updateTable("users").set({ has_drills: true }).where("id", "=", drill.user_id).execute();
  await db.deleteFrom("fault_drills").where("user_id", "=", drill.user_id).where("remaining", "<=", 0).execute();
  return db.insertInto("fault_drills").values(drill).returning(columns).executeTakeFirstOrThrow();
}

export async function removeDrills(db: Db, userId: string): Promise<void> {
  await db.updateTable("users").set({ has_drills: false }).where("id", "=", userId).execute();
  await db.deleteFrom("fault_drills").where("user_id", "=", userId).execute();
}

export function recentRequests(
  db: Db,
  userId: string,
  filter: { api?: string; failed?: boolean; limit: number },
): Promise<RequestRecord[]> {
  let requests = db.selectFrom("request_log").selectAll().where("user_id", "=", userId);
  // Given an equality and an API that others use much, the planner would search all of this user's log for it.
  if (filter.api)
    requests = requests.where("api", ">=", filter.api).where("api", "<=", filter.api).orderBy("api", "desc");
  if (filter.failed) requests = requests.where("status", ">=", 400);
  return requests.orderBy("id", "desc").limit(filter.limit).execute();
}
