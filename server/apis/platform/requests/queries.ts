import type { Db } from "../../../runtime/database/schema.ts";
import type { RequestRecord } from "../../../runtime/request-log.ts";

export interface RequestFilter {
  api?: string;
  failed?: boolean;
  operation_id?: string;
  method?: string;
  status?: number;
  since?: Date;
  beforeId?: number;
  limit: number;
}

/** Newest first. */
export function recentRequests(
  db: Db,
  userId: string,
  filter: RequestFilter,
): Promise<(RequestRecord & { id: number })[]> {
  const { api, failed, operation_id, method, status, since, beforeId } = filter;
  let requests = db
    .selectFrom("request_log")
    .selectAll()
    .where((row) => row.and({ user_id: userId, operation_id, method, status }));
  // Given an equality and an API that others use much, the planner would search all of this user's log for it.
  if (api) requests = requests.where("api", ">=", api).where("api", "<=", api).orderBy("api", "desc");
  if (failed) requests = requests.where("status", ">=", 400);
  if (since) requests = requests.where("at", ">=", since);
  if (beforeId !== undefined) requests = requests.where("id", "<", beforeId);
  return requests.orderBy("id", "desc").limit(filter.limit).execute();
}
