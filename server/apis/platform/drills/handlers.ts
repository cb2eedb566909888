import { closest } from "fastest-levenshtein";
import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import type { Operation } from "../../../http/contract/operation.ts";
import { subjectOf } from "../../../http/subject.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import { addDrill, removeDrills, waitingDrills } from "./queries.ts";

const maxWaitingDrills = 100;

/** The id of the operation that the drill strikes. */
function targetOf({ api, fault, operation_id: wanted }: Schemas["NewDrill"], operations: readonly Operation[]): string {
  if (fault === "reject_order") {
    const placing = operations.find(({ definition }) => definition["x-places-orders"]);
    if (!placing) throw invalidField("api", "places no orders on the exchange, so none can be rejected");
    if (placing.id !== (wanted ?? placing.id))
      throw invalidField("operation_id", `must be ${placing.id}, or be left out`);
    return placing.id;
  }
  if (wanted === undefined) throw invalidField("operation_id", "is required");
  const ids = operations.filter(({ credentials }) => credentials.length > 0).map(({ id }) => id);
  if (ids.includes(wanted)) return wanted;
  throw invalidField(
    "operation_id",
    `is not an operation of ${api} that a user calls; the nearest is ${closest(wanted, ids)}`,
  );
}

export const listDrills: Handlers["listDrills"] = async ({ params }, context) => {
  const user = await subjectOf(params.userId, context);
  return { status: 200, body: { drills: await waitingDrills(context.db, user.id) } };
};

export const createDrill: Handlers["createDrill"] = async ({ params, body }, context) => {
  const user = await subjectOf(params.userId, context);
  const { calls: remaining, ...drill } = body;
  const operation_id = targetOf(body, context.apis.get(drill.api)?.operations ?? []);
  if (drill.fault === "latency" && !drill.latency_ms)
    throw invalidField("latency_ms", "is required for a latency drill");
  if (drill.fault !== "reject_order" && drill.reason) throw invalidField("reason", "is only for a reject_order drill");
  if ((await waitingDrills(context.db, user.id)).length >= maxWaitingDrills) {
    throw new Failure("conflict", `${maxWaitingDrills} drills are waiting, which is the limit. Clear them first.`);
  }
  const reason = drill.fault === "reject_order" ? (drill.reason ?? "no_liquidity") : null;
  return {
    status: 201,
    body: await addDrill(context.db, { ...drill, operation_id, reason, remaining, user_id: user.id }),
  };
};

export const clearDrills: Handlers["clearDrills"] = async ({ params }, context) => {
  await removeDrills(context.db, (await subjectOf(params.userId, context)).id);
  return { status: 204 };
};
