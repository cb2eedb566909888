import type { SelectQueryBuilder } from "kysely";
import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import type { Database } from "../../../runtime/database/schema.ts";
import { readAfter } from "../pages.ts";
import { found } from "../refusals.ts";
import { type KeyContext, workspaceIdOf } from "../workspaces/queries.ts";

type Row = { seq: number; payload: Schemas["EventPayload"] };

function owned(context: KeyContext): SelectQueryBuilder<Database, "research_events", Row> {
  return context.db
    .selectFrom("research_events")
    .select(["seq", "payload"])
    .where("workspace_id", "=", workspaceIdOf(context));
}

function present({ payload }: Row): Schemas["SignalEvent"] {
  const { id, type, createdAt, monitor, strategy, condition } = payload;
  const { symbol, timeframe, barOpenTs, barCloseTs } = payload.market;
  return {
    id,
    type,
    monitorId: monitor.id,
    strategyVersionId: strategy.versionId,
    strategyHash: strategy.hash,
    evaluationStatus: "satisfied",
    symbol,
    timeframe,
    conditionRole: condition.role,
    triggerPolicy: monitor.triggerPolicy,
    barOpenTs,
    barCloseTs,
    payload,
    createdAt,
  };
}

export const listSignalEvents: Handlers["listSignalEvents"] = async ({ query }, context) => {
  const matching = query.monitorId ? owned(context).where("monitor_id", "=", query.monitorId) : owned(context);
  const { rows, nextCursor } = await readAfter(matching, query, "events", "asc");
  return { status: 200, body: { data: rows.map(present), nextCursor } };
};

export const getSignalEvent: Handlers["getSignalEvent"] = async ({ params }, context) => ({
  status: 200,
  body: present(found(await owned(context).where("id", "=", params.eventId).executeTakeFirst(), "signal event")),
});
