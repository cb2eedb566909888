import type { Insertable, Selectable } from "kysely";
import type { FaultDrillsTable } from "../../../http/guards/drills.ts";
import type { Db } from "../../../runtime/database/schema.ts";

export type Drill = Omit<Selectable<FaultDrillsTable>, "user_id">;

const columns = ["id", "api", "operation_id", "fault", "latency_ms", "reason", "remaining"] as const;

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
