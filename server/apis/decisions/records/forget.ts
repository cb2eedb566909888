import { sql } from "kysely";
import type { Context } from "../../../runtime/context.ts";
import type { User } from "../../../runtime/identity/users.ts";
import { countRecords } from "../wisdom/counts.ts";

/** Takes a user's records out of everybody's searches. The daily totals of activity name nobody, and stay. */
export async function forgetRecords({ id }: User, { db }: Context): Promise<void> {
  await countRecords(db, sql`user_id = ${id}`, -1);
  await db.deleteFrom("decisions").where("user_id", "=", id).execute();
  await db.deleteFrom("decision_producers").where("user_id", "=", id).execute();
}
