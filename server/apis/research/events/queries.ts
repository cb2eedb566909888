import type { SelectQueryBuilder } from "kysely";
import type { Schemas } from "../../../../generated/research/handlers.ts";
import type { Database } from "../../../runtime/database/schema.ts";
import { readAfter } from "../pages.ts";
import { found } from "../refusals.ts";
import { type KeyContext, workspaceIdOf } from "../workspaces/queries.ts";

export type EventRow = { seq: number; payload: Schemas["EventPayload"] };

function owned(context: KeyContext): SelectQueryBuilder<Database, "research_events", EventRow> {
  return context.db
    .selectFrom("research_events")
    .select(["seq", "payload"])
    .where("workspace_id", "=", workspaceIdOf(context));
}

export async function requireEvent(context: KeyContext, id: string): Promise<EventRow> {
  return found(await owned(context).where("id", "=", id).executeTakeFirst(), "signal event");
}

export function pageOfEvents(
  context: KeyContext,
  query: { monitorId?: string; cursor?: string; limit: number },
): Promise<{ rows: EventRow[]; nextCursor: string | null }> {
  const matching = query.monitorId ? owned(context).where("monitor_id", "=", query.monitorId) : owned(context);
  return readAfter(matching, query, "events", "asc");
}
