import type { Insertable, Updateable } from "kysely";
import type { Database, Db } from "../../../runtime/database/schema.ts";
import { readAfter } from "../pages.ts";
import { found } from "../refusals.ts";
import type { DeliveryRow, EndpointRow } from "../tables.ts";
import { type KeyContext, workspaceIdOf } from "../workspaces/queries.ts";

type Table = Database["research_endpoints"];

/** All but the archived, oldest first. */
export function endpointsOf(context: KeyContext): Promise<EndpointRow[]> {
  return context.db
    .selectFrom("research_endpoints")
    .selectAll()
    .where("workspace_id", "=", workspaceIdOf(context))
    .where("status", "in", ["active", "disabled"])
    .orderBy("seq")
    .execute();
}

export async function requireEndpoint(context: KeyContext, id: string): Promise<EndpointRow> {
  return found(
    (await endpointsOf(context)).find((endpoint) => endpoint.id === id),
    "webhook endpoint",
  );
}

export function insertEndpoint(db: Db, values: Insertable<Table>): Promise<EndpointRow> {
  return db.insertInto("research_endpoints").values(values).returningAll().executeTakeFirstOrThrow();
}

export async function changeEndpoint(
  { db, now }: KeyContext,
  id: string,
  changes: Updateable<Table>,
): Promise<EndpointRow> {
  const update = db
    .updateTable("research_endpoints")
    .set({ ...changes, updated_at: now })
    .where("id", "=", id);
  return found(await update.where("status", "<>", "archived").returningAll().executeTakeFirst(), "webhook endpoint");
}

/** An endpoint that is archived already stays so. */
export async function archiveEndpoint(context: KeyContext, id: string): Promise<EndpointRow> {
  const update = context.db
    .updateTable("research_endpoints")
    .set({ status: "archived", updated_at: context.now })
    .where("id", "=", id)
    .where("workspace_id", "=", workspaceIdOf(context));
  return found(await update.returningAll().executeTakeFirst(), "webhook endpoint");
}

export function pageOfDeliveries(
  db: Db,
  endpointId: string,
  page: { cursor?: string; limit: number },
): Promise<{ rows: DeliveryRow[]; nextCursor: string | null }> {
  const query = db.selectFrom("research_deliveries").selectAll().where("endpoint_id", "=", endpointId);
  return readAfter(query, page, "deliveries", "desc");
}
