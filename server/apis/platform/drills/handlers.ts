import { closest } from "fastest-levenshtein";
import type { Insertable } from "kysely";
import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import { SocketOperation } from "../../../http/contract/sockets.ts";
import type { FaultDrillsTable } from "../../../http/guards/drills.ts";
import { subjectOf } from "../../../http/subject.ts";
import type { Db } from "../../../runtime/database/schema.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { addDrill, type Drill, removeDrills, waitingDrills } from "./queries.ts";

const maxWaitingDrills = 100;

function faultsIn(drills: Drill[]): Schemas["Drill"][] {
  return drills.flatMap(({ reason: _, fault, ...drill }) => (fault === "reject_order" ? [] : { ...drill, fault }));
}

function rejectionsIn(drills: Drill[]): Schemas["Rejection"][] {
  return drills.flatMap(({ id, api, reason, remaining }) => (reason ? { id, api, reason, remaining } : []));
}

async function addIfRoom(db: Db, drill: Insertable<FaultDrillsTable>): Promise<Drill[]> {
  if ((await waitingDrills(db, drill.user_id)).length < maxWaitingDrills) return [await addDrill(db, drill)];
  throw new Failure("conflict", `${maxWaitingDrills} drills are waiting, which is the limit. Clear them first.`);
}

export const listDrills: Handlers["listDrills"] = async ({ params }, context) => {
  const waiting = await waitingDrills(context.db, (await subjectOf(params.userId, context)).id);
  return { status: 200, body: { drills: faultsIn(waiting), rejections: rejectionsIn(waiting) } };
};

export const createDrill: Handlers["createDrill"] = async ({ params, body: { calls, ...drill } }, context) => {
  const user = await subjectOf(params.userId, context);
  const api = context.apis.get(drill.api);
  const operations = api ? [...api.operations, ...SocketOperation.allOf(api.contract)] : [];
  const ids = operations.filter((operation) => operation.credentials.length > 0).map((operation) => operation.id);
  if (!ids.includes(drill.operation_id)) {
    const problem = `is not an operation of ${drill.api} that a user calls; the nearest is ${closest(drill.operation_id, ids)}`;
    throw invalidField("operation_id", problem);
  }
  if (drill.fault === "latency" && !drill.latency_ms)
    throw invalidField("latency_ms", "is required for a latency drill");
  const [added] = faultsIn(await addIfRoom(context.db, { ...drill, user_id: user.id, remaining: calls }));
  return { status: 201, body: added };
};

export const createRejection: Handlers["createRejection"] = async ({ params, body }, context) => {
  const user = await subjectOf(params.userId, context);
  const { api, calls: remaining, reason = "no_liquidity" } = body;
  const placing = context.apis.get(api)?.operations.find(({ definition }) => definition["x-places-orders"]);
  if (!placing) throw invalidField("api", "places no orders on the exchange, so none can be rejected");
  const drill = { user_id: user.id, api, operation_id: placing.id, fault: "reject_order", reason, remaining } as const;
  const [added] = rejectionsIn(await addIfRoom(context.db, drill));
  return { status: 201, body: added };
};

export const clearDrills: Handlers["clearDrills"] = async ({ params }, context) => {
  await removeDrills(context.db, (await subjectOf(params.userId, context)).id);
  return { status: 204 };
};
