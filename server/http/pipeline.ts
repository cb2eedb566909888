// The one path that every request to every API takes:
// request id → origin → route → authenticate → scopes → rate limit → parse → validate → idempotency →
// handler → validate → commit.
import { randomUUID } from "node:crypto";
import type { Context } from "../runtime/context.ts";
import { isDeadlock } from "../runtime/database/errors.ts";
import { Failure } from "../runtime/failure.ts";
import type { RequestRecord } from "../runtime/request-log.ts";
import type { MountedApi } from "./api.ts";
import type { Operation } from "./contract/operation.ts";
import type { RequestFacts } from "./dialect.ts";
import { type Authority, checkIsActive, checkScopes, identify } from "./guards/authenticate.ts";
import { runDrill } from "./guards/drills.ts";
import { inFairShare } from "./guards/fair-share.ts";
import { once } from "./guards/idempotency.ts";
import type { OriginCheck } from "./guards/origin.ts";
import { checkRate, claimsOf, takeRate } from "./guards/rate-limits.ts";
import type { Mask } from "./guards/secrets.ts";
import type { AnyInput, Caller, HandlerContext, Reply } from "./handler.ts";
import type { Incoming, Outgoing } from "./messages.ts";
import { lastStepOf } from "./prepared.ts";
import { readInput } from "./request/input.ts";
import { encodeReply } from "./response/encode.ts";
import { refuse, toFailure } from "./response/refuse.ts";

export interface Host extends Authority {
  apis: ReadonlyMap<string, MountedApi>;
  checkOrigin: OriginCheck;
  mask: Mask;
  /** Told of every finished request. */
  observe(record: RequestRecord): void;
}

/** One request on its way through. The stages fill in `operation`, `caller` and `rate` as they learn them. */
interface Exchange extends RequestFacts {
  host: Host;
  api: MountedApi;
  incoming: Incoming;
  now: Date;
  isDropped: boolean;
}

const MAX_DEADLOCK_RETRIES = 3;

async function admit(exchange: Exchange, operation: Operation, context: Context): Promise<void> {
  const { host, api, incoming } = exchange;
  try {
    exchange.caller = await identify(host, api.name, operation.credentials, incoming.headers);
    checkIsActive(exchange.caller, context.now);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const windows = api.contract["x-rate-limits"]?.unauthenticated ?? [];
    exchange.rate = await takeRate(context, claimsOf(api.name, windows, { kind: "anonymous" }, incoming.address));
    checkRate(exchange.rate);
    throw error;
  }
  const { caller } = exchange;
  await api.dialect.authorize?.(caller, operation, context);
  checkScopes(caller, operation);
  exchange.rate = await takeRate(context, claimsOf(api.name, operation.rateWindows, caller, incoming.address));
  checkRate(exchange.rate);
}

/** The reply is validated before the commit, so a reply that breaks the contract takes its write with it. */
async function execute(
  { api, host }: Exchange,
  operation: Operation,
  input: AnyInput,
  context: HandlerContext,
): Promise<Outgoing> {
  const lastStep = await lastStepOf(api.handlers[operation.id], input, context);
  const run = async (scoped: HandlerContext): Promise<Outgoing> => {
    const handle = (): Promise<Reply> => lastStep(scoped);
    return encodeReply(operation, await once({ api, operation, mask: host.mask }, input, scoped, handle));
  };
  if (!operation.isTransactional) return run(context);
  for (let retries = 0; ; retries++) {
    try {
      return await context.db.transaction().execute((db) => run({ ...context, db }));
    } catch (error) {
      if (!isDeadlock(error) || retries === MAX_DEADLOCK_RETRIES) throw error;
    }
  }
}

async function respond(exchange: Exchange): Promise<Outgoing> {
  const { host, api, incoming, requestId } = exchange;
  const { runtime, apis } = host;
  if (incoming.refusal) throw incoming.refusal;
  const match = api.routes.match(incoming.method, incoming.path);
  const { operation } = match;
  exchange.operation = operation;
  exchange.now = await runtime.clock.now();
  const context: Context = { db: runtime.db, now: exchange.now, runtime };

  await admit(exchange, operation, context);
  const { caller, rate } = exchange;
  if (caller.user?.hasDrills) exchange.isDropped = await runDrill(runtime.db, caller.user, api.name, operation.id);
  const { baseUrl, address, signal } = incoming;
  return inFairShare(
    { operation, caller, signal },
    () => readInput(incoming, match, api.dialect, caller.user?.id ?? address),
    (input) =>
      execute(exchange, operation, input, { ...context, caller, requestId, rate, baseUrl, address, signal, apis }),
  );
}

function recordOf(exchange: Exchange, status: number, durationMs: number, failure: Failure | undefined): RequestRecord {
  const { api, incoming, caller, operation, host } = exchange;
  const { mask } = host;
  const idempotencyKey = incoming.headers["idempotency-key"]?.toString();
  const issues = failure?.issues
    .slice(0, 10)
    .map((issue) => ({ ...issue, field: mask(issue.field), problem: mask(issue.problem) }));
  return {
    at: exchange.now,
    request_id: exchange.requestId,
    api: api.name,
    user_id: caller.user?.id ?? null,
    key_id: caller.key?.id ?? null,
    operation_id: operation?.id ?? null,
    method: incoming.method,
    path: mask(incoming.path).slice(0, 300),
    status,
    duration_ms: Math.round(durationMs),
    scopes: operation?.scopes ?? [],
    idempotency_key: idempotencyKey === undefined ? null : mask(idempotencyKey).slice(0, 200),
    error: failure ? { message: mask(failure.message), issues: issues ?? [] } : null,
  };
}

/** For the audit log: whose key came with a request that no key may make, such as one to an unknown or admin route. */
function keyHolderOf({ host, api, incoming, caller }: Exchange): Promise<Caller> {
  const credentials = api.operations.flatMap((operation) => operation.credentials);
  const accepted = credentials.filter(({ kind }) => kind === "key").slice(0, 1);
  return identify(host, api.name, accepted, incoming.headers).catch(() => caller);
}

/** An outage is no verdict, so it leaves a stream open. */
async function isStillAllowed({ host, api, incoming, operation }: Exchange): Promise<boolean> {
  try {
    const caller = await identify(host, api.name, operation?.credentials ?? [], incoming.headers);
    checkIsActive(caller, await host.runtime.clock.now());
    return true;
  } catch (error) {
    return !(error instanceof Failure);
  }
}

export async function dispatch(host: Host, api: MountedApi, incoming: Incoming): Promise<Outgoing> {
  const startedMs = performance.now();
  const { log, requests } = host.runtime;
  const exchange: Exchange = {
    host,
    api,
    incoming,
    requestId: api.dialect.requestId?.() ?? randomUUID(),
    path: incoming.path,
    now: new Date(),
    operation: undefined,
    caller: { kind: "anonymous" },
    rate: [],
    isDropped: false,
  };
  let failure: Failure | undefined;
  const outgoing = await respond(exchange).catch((error) => {
    host.runtime.disk.noteFailure(error);
    failure = toFailure(error, exchange, log);
    return refuse(api, failure, exchange, log);
  });

  if (failure && api.dialect.audits && !exchange.caller.user) exchange.caller = await keyHolderOf(exchange);
  const record = recordOf(exchange, outgoing.status, performance.now() - startedMs, failure);
  const { method, path, status, duration_ms: durationMs, user_id: userId } = record;
  log.info({ requestId: exchange.requestId, api: api.name, method, path, status, durationMs, userId }, "request");
  host.observe(record);
  if (userId) requests.add(record);
  if (userId && api.dialect.audits) await requests.flush();

  const headers = { "X-Request-Id": exchange.requestId, ...api.dialect.headers?.(exchange), ...outgoing.headers };
  return { ...outgoing, headers, isDropped: exchange.isDropped, isStillAllowed: () => isStillAllowed(exchange) };
}
