import { isDatabaseDown, isDeadlock, isDiskFull, isUnstorableValue } from "../../runtime/database/errors.ts";
import { Failure } from "../../runtime/failure.ts";
import type { Log } from "../../runtime/log.ts";
import type { MountedApi } from "../api.ts";
import type { RequestFacts } from "../dialect.ts";
import type { Outgoing } from "../messages.ts";
import { encodeReply } from "./encode.ts";

function internalFailure(error: unknown, facts: RequestFacts, log: Log): Failure {
  log.error({ err: error, requestId: facts.requestId, operation: facts.operation?.id }, "request failed");
  return new Failure("internal", `The server failed to answer, and changed nothing. Quote request ${facts.requestId}.`);
}

export function diskFull(): Failure {
  return new Failure(
    "unavailable",
    "The database's disk is full, so nothing can be saved until the operator makes room.",
    {
      headers: { "Retry-After": "5" },
    },
  );
}

/** What the caller is told about any error. Only a `Failure`'s own message is ever shown. */
export function toFailure(error: unknown, facts: RequestFacts, log: Log): Failure {
  if (error instanceof Failure) return error;
  if (isDiskFull(error)) {
    log.error({ reason: (error as Error).message, requestId: facts.requestId }, "database disk full");
    return diskFull();
  }
  if (isDatabaseDown(error) || isDeadlock(error)) {
    log.warn({ reason: (error as Error).message, requestId: facts.requestId }, "database unavailable");
    return new Failure("unavailable", "The database is not available. Retry shortly.", {
      headers: { "Retry-After": "1" },
    });
  }
  if (isUnstorableValue(error)) {
    log.warn(
      { err: error, requestId: facts.requestId, operation: facts.operation?.id },
      "value refused by the database",
    );
    return new Failure("invalid", "A value in the request, or an amount computed from it, is out of range.");
  }
  return internalFailure(error, facts, log);
}

function encodeFailure(api: MountedApi, failure: Failure, facts: RequestFacts): Outgoing {
  const reply = api.dialect.failure(failure, facts);
  const headers = { ...failure.headers, ...reply.headers };
  if (facts.operation) return encodeReply(facts.operation, { ...reply, headers });
  // An unknown route has no responses of its own, so its refusal is held to the API's 400.
  return { ...encodeReply(api.operations[0], { ...reply, headers, status: 400 }), status: reply.status };
}

/** The failure in the API's envelope, validated. An error reply that breaks the contract becomes a 500. */
export function refuse(api: MountedApi, failure: Failure, facts: RequestFacts, log: Log): Outgoing {
  try {
    return encodeFailure(api, failure, facts);
  } catch (breach) {
    return encodeFailure(api, internalFailure(breach, facts, log), facts);
  }
}
