import type { Handlers, Schemas } from "../../../../generated/research/handlers.ts";
import { type EventRow, pageOfEvents, requireEvent } from "./queries.ts";

function present({ payload }: EventRow): Schemas["SignalEvent"] {
  const { id, type, createdAt, monitor, strategy, condition } = payload;
  const { symbol, timeframe, barOpenTs, barCloseTs } = payload.market;
  return {
    id,
    type,
    monitorId: monitor.id,
    strategyVersionId: strategy.versionId,
    strategyHash: strategy.hash,
    evaluationStatus: "evaluated",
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
  const { rows, nextCursor } = await pageOfEvents(context, query);
  return { status: 200, body: { data: rows.map(present), nextCursor } };
};

export const getSignalEvent: Handlers["getSignalEvent"] = async ({ params }, context) => ({
  status: 200,
  body: present(await requireEvent(context, params.eventId)),
});
