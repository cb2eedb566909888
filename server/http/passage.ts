// What the pipeline knows of one request, and what the request log keeps of that.
import type { Failure } from "../runtime/failure.ts";
import { type IdSource, newId } from "../runtime/ids.ts";
import type { RequestRecord } from "../runtime/request-log.ts";
import type { MountedApi } from "./api.ts";
import type { RequestFacts } from "./dialect.ts";
import type { Authority } from "./guards/authenticate.ts";
import type { OriginCheck } from "./guards/origin.ts";
import type { Mask } from "./guards/secrets.ts";
import type { Incoming } from "./messages.ts";
import { loggedQuery, logsBodies } from "./request/logged.ts";

export interface Host extends Authority {
  apis: ReadonlyMap<string, MountedApi>;
  checkOrigin: OriginCheck;
  mask: Mask;
  /** Told of every finished request. */
  observe(record: RequestRecord): void;
}

/** One request on its way through. The stages fill in `operation`, `caller` and `rate` as they learn them. */
export interface Passage extends RequestFacts, IdSource {
  host: Host;
  api: MountedApi;
  incoming: Incoming;
  now: Date;
  isDropped: boolean;
  /** As the request log keeps it. */
  body: string | null;
  /** How often the gate had closed when it began. */
  closings: number;
}

export function requestIdOf({ dialect }: MountedApi, source: IdSource): string {
  const uuid = newId(source);
  return dialect.requestId?.(uuid) ?? uuid;
}

export function newPassage(host: Host, api: MountedApi, incoming: Incoming): Passage {
  return {
    host,
    api,
    incoming,
    requestId: requestIdOf(api, {}),
    path: incoming.path,
    now: new Date(),
    operation: undefined,
    caller: { kind: "anonymous" },
    rate: [],
    isDropped: false,
    body: null,
    closings: host.runtime.gate.closings,
  };
}

function recordOf(passage: Passage, status: number, durationMs: number, failure: Failure | undefined): RequestRecord {
  const { api, incoming, caller, operation, host } = passage;
  const { mask } = host;
  const idempotencyKey = incoming.headers["idempotency-key"]?.toString();
  const issues = failure?.issues
    .slice(0, 10)
    .map((issue) => ({ ...issue, field: mask(issue.field), problem: mask(issue.problem) }));
  return {
    at: passage.now,
    request_id: passage.requestId,
    api: api.name,
    user_id: caller.user?.id ?? null,
    key_id: caller.key?.id ?? null,
    operation_id: operation?.id ?? null,
    method: incoming.method,
    path: mask(incoming.path).slice(0, 300),
    query: logsBodies(host.runtime) ? loggedQuery(incoming.query, mask) : null,
    body: passage.body,
    status,
    duration_ms: Math.round(durationMs),
    scopes: operation?.scopes ?? [],
    idempotency_key: idempotencyKey === undefined ? null : mask(idempotencyKey).slice(0, 200),
    error: failure ? { message: mask(failure.message), issues: issues ?? [] } : null,
  };
}

/** Tells the server's log, its metrics and the user's request log. Returns whether the last of these keeps it. */
export function logRequest(passage: Passage, status: number, elapsedMs: number, failure: Failure | undefined): boolean {
  const { host, api, requestId, closings } = passage;
  const { log, requests, gate } = host.runtime;
  const record = recordOf(passage, status, elapsedMs, failure);
  const { method, path, duration_ms: durationMs, user_id: userId } = record;
  // The console asks again every second, and would bury what a bot did.
  const isPoll =
    method === "GET" &&
    status < 400 &&
    passage.caller.kind !== "key" &&
    passage.incoming.headers["tradefloor-client"] === "console";
  log[isPoll ? "debug" : "info"]({ requestId, api: api.name, method, path, status, durationMs, userId }, "request");
  host.observe(record);
  // A request that a restore has overtaken belongs to a world that is gone.
  const isKept = userId !== null && !isPoll && closings === gate.closings;
  if (isKept) requests.add(record);
  return isKept;
}
