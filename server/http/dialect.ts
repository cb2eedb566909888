import type { Context } from "../runtime/context.ts";
import type { Failure } from "../runtime/failure.ts";
import type { Operation } from "./contract/operation.ts";
import type { RateState } from "./guards/rate-limits.ts";
import type { AnyInput, Caller, HandlerContext, Reply } from "./handler.ts";

/** What is known about a request when its reply is written. */
export interface RequestFacts {
  requestId: string;
  /** Below the mount. */
  path: string;
  /** Undefined for a route that the contract lacks. */
  operation: Operation | undefined;
  caller: Caller;
  rate: readonly RateState[];
}

export interface IdempotencyRules {
  /** Whose keys must not clash. Default: the user's. */
  owner?(caller: Caller, operation: Operation): string;
  /** What must be equal for a request to count as a retry. Default: the operation and all its input. */
  fingerprint?(input: AnyInput, operation: Operation): unknown;
  /** How long a reply is kept. Default: 24. */
  keepHours?: number;
  /** Turns the stored reply into the answer to a retry. Default: the same reply. */
  replay?(stored: Reply, context: HandlerContext & { operation: Operation }): Reply | Promise<Reply>;
}

/** Everything in which one vendor's manners differ from another's. The pipeline knows an API only through this. */
export interface Dialect {
  /** Puts a failure in the vendor's envelope. The result is validated like any other reply. */
  failure(failure: Failure, facts: RequestFacts): Reply;
  /** Gives a new UUID the vendor's shape. Every reply carries it as `X-Request-Id`. */
  requestId?(uuid: string): string;
  /** Headers for every reply, such as the vendor's rate-limit headers. */
  headers?(facts: RequestFacts): Record<string, string>;
  /** A rule beyond scopes, run once the caller is known and before scopes are checked. It throws to refuse. */
  authorize?(caller: Caller, operation: Operation, context: Context): void | Promise<void>;
  /** Mends the input before it is validated, where the vendor is lenient. Query values are still strings. */
  prepare?(input: AnyInput, operation: Operation): void;
  idempotency?: IdempotencyRules;
  /** Remove NUL from strings, where the default is to refuse it. */
  stripsNul?: boolean;
  /** Take `"1.5"` where a JSON body's schema wants a number. */
  numericStrings?: boolean;
  /** Read a body as JSON whatever its Content-Type says. */
  lenientContentType?: boolean;
  /** Ignore query parameters that the contract lacks, where the default is to refuse them. */
  ignoresUnknownQuery?: boolean;
  /** Store each request's record before replying, for a vendor that promises an audit log. */
  audits?: boolean;
}
