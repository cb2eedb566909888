import type { Handlers, Schemas } from "../../../../generated/platform/handlers.ts";
import { type Cursors, cursorsFor } from "../../../http/cursor.ts";
import { subjectOf } from "../../../http/subject.ts";
import type { RequestRecord } from "../../../runtime/request-log.ts";
import { momentOf } from "../../../runtime/time/timestamp.ts";
import { presentIssue } from "../dialect.ts";
import { recentRequests } from "./queries.ts";

const cursors: Cursors<[number]> = cursorsFor<[number]>("requests.1", ["integer"]);

function present(record: RequestRecord): Schemas["LoggedRequest"] {
  const { request_id, api, operation_id, method, path, query, body, status, duration_ms, error } = record;
  const sent = { request_id, at: record.at.toISOString(), api, operation_id, method, path, query, body };
  return { ...sent, status, duration_ms, error: error?.message ?? null, errors: error?.issues.map(presentIssue) ?? [] };
}

export const listRequests: Handlers["listRequests"] = async ({ params, query }, context) => {
  const user = await subjectOf(params.userId, context);
  const { since, cursor, limit, ...filter } = query;
  await context.runtime.requests.flush();
  const rows = await recentRequests(context.db, user.id, {
    ...filter,
    since: since === undefined ? undefined : momentOf(since),
    beforeId: cursor === undefined ? undefined : cursors.decode(cursor)[0],
    limit: limit + 1,
  });
  const next_cursor = rows.length > limit ? cursors.encode(rows[limit - 1].id) : null;
  return { status: 200, body: { requests: rows.slice(0, limit).map(present), next_cursor } };
};
