// The one path that every request to every API takes:
// request id → origin → route → authenticate → scopes → rate limit → parse → validate → idempotency →
// handler → validate → commit.

import { untilAborted } from "../runtime/abort.ts";
import type { Context } from "../runtime/context.ts";
import { isDeadlock } from "../runtime/database/errors.ts";
import { Failure } from "../runtime/failure.ts";
import { JobWait } from "../runtime/jobs/wait.ts";
import { waitingOutside } from "../runtime/steps.ts";
import { worldReplaced } from "../runtime/world/gate.ts";
import type { MountedApi } from "./api.ts";
import type { Operation } from "./contract/operation.ts";
import type { Match } from "./contract/routes.ts";
import { checkIsActive, checkScopes, identify } from "./guards/authenticate.ts";
import { runDrill } from "./guards/drills.ts";
import { inFairShare } from "./guards/fair-share.ts";
import { once } from "./guards/idempotency.ts";
import { checkRate, claimsOf, takeRate } from "./guards/rate-limits.ts";
import type { AnyInput, Caller, HandlerContext, Reply } from "./handler.ts";
import type { Incoming, Outgoing } from "./messages.ts";
import { timeAndIdsOf } from "./numbering.ts";
import { type Host, logRequest, newPassage, type Passage, requestIdOf } from "./passage.ts";
import { lastStepOf } from "./prepared.ts";
import { readInput } from "./request/input.ts";
import { loggedBody, logsBodies } from "./request/logged.ts";
import { encodeReply } from "./response/encode.ts";
import { refuse, toFailure } from "./response/refuse.ts";

const MAX_DEADLOCK_RETRIES = 3;
/** For this long, a reading of the clock counts as the present. */
const FRESH_MS = 50;

export async function admit(passage: Passage, operation: Operation, context: Context): Promise<void> {
  const { host, api, incoming } = passage;
  try {
    passage.caller = await identify(host, api.name, operation.credentials, incoming.headers);
    checkIsActive(passage.caller, context.now);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const windows = api.contract["x-rate-limits"]?.unauthenticated ?? [];
    passage.rate = await takeRate(context, claimsOf(api.name, windows, { kind: "anonymous" }, incoming.address));
    checkRate(passage.rate);
    throw error;
  }
  const { caller } = passage;
  await api.dialect.authorize?.(caller, operation, context);
  checkScopes(caller, operation);
  passage.rate = await takeRate(context, claimsOf(api.name, operation.rateWindows, caller, incoming.address));
  checkRate(passage.rate);
}

/** The reply is validated before the commit, so a reply that breaks the contract takes its write with it. */
async function execute(
  { api, host }: Passage,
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
      return await waitingOutside((waits) => context.db.transaction().execute((db) => run({ ...context, db, waits })));
    } catch (error) {
      if (!isDeadlock(error) || retries === MAX_DEADLOCK_RETRIES) throw error;
    }
  }
}

/** The signal of `restoring` is aborted if the world is about to be replaced, and ends the waits that could hold that up. */
async function serve(passage: Passage, match: Match, restoring: () => AbortSignal): Promise<Outgoing> {
  const { host, api, incoming, requestId, ids } = passage;
  const { runtime, apis, mask } = host;
  const { operation } = match;
  const startedMs = performance.now();
  const isSimulated = runtime.clock.mode === "simulated";
  const context: Context = { db: runtime.db, now: passage.now, runtime, ids };

  await admit(passage, operation, context);
  const { caller, rate } = passage;
  if (caller.user?.hasDrills) {
    const { dropsReply, rejection } = await runDrill(runtime.db, caller.user, api.name, operation.id, restoring());
    passage.isDropped = dropsReply;
    context.rejection = rejection;
  }
  const { baseUrl, address } = incoming;
  // Combining signals is too slow to do for every request.
  const signal = isSimulated && operation.isHeavy ? AbortSignal.any([incoming.signal, restoring()]) : incoming.signal;
  const keepBody = (body: unknown): void => {
    if (logsBodies(runtime) && caller.user)
      passage.body = loggedBody(body, operation.body?.mediaType === "application/json", mask);
  };
  const read = (whenLarge?: () => Promise<void>): Promise<AnyInput> => {
    const reading = readInput(incoming, match, api.dialect, caller.user?.id ?? address, {
      whenLarge,
      onBody: keepBody,
    });
    return isSimulated && operation.body ? untilAborted(reading, restoring()) : reading;
  };
  const outgoing = await inFairShare({ operation, caller, signal }, read, async (input) => {
    // A write that was held up, by a drill, a slow body or its turn, must not trade at a price that has passed.
    if (operation.isTransactional && performance.now() - startedMs > FRESH_MS) passage.now = await runtime.clock.now();
    const facts = { now: passage.now, caller, requestId, rate, baseUrl, address, signal, apis };
    return execute(passage, operation, input, { ...context, ...facts });
  });
  // So that the next request of a seeded run does not race the short jobs that this one queued.
  if (ids && isSimulated && operation.isTransactional) await new JobWait(runtime, ["light"]).wait();
  return outgoing;
}

/** Gives the request its time and its ids. Call it inside the gate. */
export async function begin(passage: Passage): Promise<void> {
  const { host, api, incoming } = passage;
  passage.closings = host.runtime.gate.closings;
  Object.assign(passage, await timeAndIdsOf(host.runtime, api.name, incoming));
  if (passage.ids) passage.requestId = requestIdOf(api, passage);
}

async function respond(passage: Passage): Promise<Outgoing> {
  const { host, api, incoming } = passage;
  const { runtime } = host;
  const { gate } = runtime;
  let match: Match;
  try {
    if (incoming.refusal) throw incoming.refusal;
    match = api.routes.match(incoming.method, incoming.path);
  } catch (error) {
    if (runtime.clock.mode === "simulated") await gate.run(() => begin(passage));
    throw error;
  }
  passage.operation = match.operation;
  if (match.operation.definition["x-replaces-world"]) return serve(passage, match, () => new AbortController().signal);
  // Made on demand, since most requests never wait.
  let watch: { signal: AbortSignal; stop(): void } | undefined;
  const restoring = (): AbortSignal => {
    if (!watch) {
      const controller = new AbortController();
      watch = { signal: controller.signal, stop: gate.onClosing(() => controller.abort(worldReplaced())) };
    }
    return watch.signal;
  };
  return gate.run(async () => {
    try {
      await begin(passage);
      return await serve(passage, match, restoring);
    } finally {
      watch?.stop();
    }
  });
}

/** For the audit log: whose key came with a request that no key may make, such as one to an unknown or admin route. */
function keyHolderOf({ host, api, incoming, caller }: Passage): Promise<Caller> {
  const credentials = api.operations.flatMap((operation) => operation.credentials);
  const accepted = credentials.filter(({ kind }) => kind === "key").slice(0, 1);
  return identify(host, api.name, accepted, incoming.headers).catch(() => caller);
}

/** Why the credential no longer holds, if it does not. An outage is no verdict, so it leaves a stream open. */
export async function lapseOf({ host, api, incoming, operation }: Passage): Promise<Failure | undefined> {
  try {
    const caller = await identify(host, api.name, operation?.credentials ?? [], incoming.headers);
    checkIsActive(caller, await host.runtime.clock.now());
    return undefined;
  } catch (error) {
    return error instanceof Failure ? error : undefined;
  }
}

export async function dispatch(host: Host, api: MountedApi, incoming: Incoming): Promise<Outgoing> {
  const startedMs = performance.now();
  const { log, requests, clock } = host.runtime;
  const passage = newPassage(host, api, incoming);
  let failure: Failure | undefined;
  const outgoing = await respond(passage).catch((error) => {
    host.runtime.disk.noteFailure(error);
    failure = toFailure(error, passage, log);
    return refuse(api, failure, passage, log);
  });

  if (failure && api.dialect.audits && !passage.caller.user) passage.caller = await keyHolderOf(passage);
  const isKept = logRequest(passage, outgoing.status, performance.now() - startedMs, failure);
  if (isKept && api.dialect.audits) await requests.flush();

  const headers = {
    "X-Request-Id": passage.requestId,
    ...(clock.mode === "simulated" ? { "X-Tradefloor-Now": passage.now.toISOString() } : {}),
    ...api.dialect.headers?.(passage),
    ...outgoing.headers,
  };
  return { ...outgoing, headers, isDropped: passage.isDropped, isStillAllowed: async () => !(await lapseOf(passage)) };
}
