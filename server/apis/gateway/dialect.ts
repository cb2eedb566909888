import type { Schemas } from "../../../generated/gateway/handlers.ts";
import type { Dialect, IdempotencyRules, RequestFacts } from "../../http/dialect.ts";
import type { Reply } from "../../http/handler.ts";
import type { ToolReply } from "../../http/mcp/rules.ts";
import type { Context } from "../../runtime/context.ts";
import type { Failure, FailureKind } from "../../runtime/failure.ts";
import { isRecord } from "../../runtime/json.ts";
import { success } from "./envelope.ts";
import { statusOf } from "./jobs/queries.ts";
import { EVENT_DRIVEN, prepare } from "./spellings.ts";

const RETRIABLE: readonly FailureKind[] = ["rate_limited", "conflict", "internal", "upstream", "unavailable"];
const LATER_ROUTES = /^\/api\/agent\/v1\/(backtest\/run|strategy-sources)/;

function toReply(failure: Failure, { operation, path }: RequestFacts): Reply {
  const { status, kind, issues } = failure;
  const message = !operation && LATER_ROUTES.test(path) ? `This route ${EVENT_DRIVEN}` : failure.message;
  const isLogin = operation?.id === "logIn";
  const body: Schemas["Error"] = {
    code: isLogin ? 0 : kind === "upstream" ? 500 : status,
    message,
    msg: isLogin || operation?.path.includes("/admin/") ? message : undefined,
    details: failure.details ?? (issues.length > 0 ? { fields: issues.slice(0, 20).map(({ field }) => field) } : null),
    retriable: RETRIABLE.includes(kind),
    data: null,
  };
  return { status, body };
}

/** `stored` passed the contract of a job's submission or of an order. */
async function replay(stored: Reply, { db }: Context): Promise<Reply> {
  const { data } = stored.body as { data: Schemas["Submission"]["data"] | Schemas["Order"] };
  if ("order_uid" in data) return success({ duplicate: true, previous: data }, "idempotent replay");
  const current = { job_id: data.job_id, status: await statusOf(db, data.job_id) };
  const { body } = success({ ...data, ...current, duplicate: true }, "idempotent replay");
  return { status: 200, body: { ...body, ...current } };
}

const idempotency: IdempotencyRules = {
  owner: (caller, operation): string => `${caller.key?.id}:${operation.id}`,
  fingerprint: (): null => null,
  keepHours: 100 * 365 * 24,
  replay,
};

export const dialect: Dialect = {
  failure: toReply,
  prepare,
  idempotency,
  numericStrings: true,
  lenientContentType: true,
  audits: true,
};

export function toolResult({ status, body }: ToolReply): unknown {
  return status < 400 && isRecord(body) ? body.data : { error: true, status, body };
}
