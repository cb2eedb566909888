import { closest } from "fastest-levenshtein";
import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import { subjectOf } from "../../../http/subject.ts";
import { Failure, invalidField } from "../../../runtime/failure.ts";
import type { RequestRecord } from "../../../runtime/request-log.ts";
import { presentIssue } from "../dialect.ts";
import { addDrill, recentRequests, removeDrills, waitingDrills } from "./queries.ts";

const maxWaitingDrills = 100;

function presentRequest(record: RequestRecord): Schemas["LoggedRequest"] {
  const { request_id, api, operation_id, method, path, status, duration_ms, error } = record;
  const facts = { request_id, at: record.at.toISOString(), api, operation_id, method, path, status, duration_ms };
  return { ...facts, error: error?.message ?? null, errors: error?.issues.map(presentIssue) ?? [] };
}

export const listDrills: Handlers["listDrills"] = async ({ params }, context) => {
  const user = await subjectOf(params.userId, context);
  return { status: 200, body: { drills: await waitingDrills(context.db, user.id) } };
};

export const createDrill: Handlers["createDrill"] = async ({ params, body: { calls, ...drill } }, context) => {
  const user = await subjectOf(params.userId, context);
  const operations = context.apis.get(drill.api)?.operations ?? [];
  const ids = operations.filter((operation) => operation.credentials.length > 0).map((operation) => operation.id);
  if (!ids.includes(drill.operation_id)) {
    const problem = `is not an operation of ${drill.api} that a user calls; the nearest is ${closest(drill.operation_id, ids)}`;
    throw invalidField("operation_id", problem);
  }
  if (drill.fault === "latency" && !drill.latency_ms)
    throw invalidField("latency_ms", "is required for a latency drill");
  if ((await waitingDrills(context.db, user.id)).length >= maxWaitingDrills) {
    throw new Failure("conflict", `${maxWaitingDrills} drills are waiting, which is the limit. Clear them first.`);
  }
  return { status: 201, body: await addDrill(context.db, { ...drill, user_id: user.id, remaining: calls }) };
};

export const clearDrills: Handlers["clearDrills"] = async ({ params }, context) => {
  await removeDrills(context.db, (await subjectOf(params.userId, context)).id);
  return { status: 204 };
};

export const listRequests: Handlers["listRequests"] = async ({ params, query }, context) => {
  const user = await subjectOf(params.userId, context);
  await context.runtime.requests.flush();
  return { status: 200, body: { requests: (await recentRequests(context.db, user.id, query)).map(presentRequest) } };
};
