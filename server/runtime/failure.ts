export const failureStatuses = {
  invalid: 400,
  unauthenticated: 401,
  payment_required: 402,
  forbidden: 403,
  not_found: 404,
  method_not_allowed: 405,
  conflict: 409,
  too_large: 413,
  rate_limited: 429,
  internal: 500,
  not_implemented: 501,
  upstream: 502,
  unavailable: 503,
} as const;

export type FailureKind = keyof typeof failureStatuses;

/** Why the core refused a request. A dialect maps these to its vendor's codes and messages. */
export type FailureReason =
  | "credential_missing"
  | "credential_unknown"
  | "credential_revoked"
  | "credential_expired"
  | "scope_missing"
  | "route_unknown"
  | "body_malformed"
  | "idempotency_conflict";

/** One thing wrong with one input. */
export interface FieldIssue {
  in: "body" | "query" | "params" | "headers";
  /** Dotted path, such as `entries.0.price`; empty for the body as a whole. */
  field: string;
  /** The JSON Schema keyword that failed, or `unknown` for a field that the contract lacks. */
  rule: string;
  /** Completes a sentence that starts with the field's name. */
  problem: string;
  allowed?: readonly unknown[];
}

export interface FailureOptions {
  /** The vendor's error code, where the kind alone does not give it. */
  code?: string;
  reason?: FailureReason;
  details?: Record<string, unknown>;
  issues?: FieldIssue[];
  headers?: Record<string, string>;
  cause?: unknown;
}

/** The one error type. Its message is written for the caller; each API's dialect puts it in an envelope. */
export class Failure extends Error {
  readonly kind: FailureKind;
  readonly code: string | undefined;
  readonly reason: FailureReason | undefined;
  readonly details: Record<string, unknown> | undefined;
  readonly issues: FieldIssue[];
  readonly headers: Record<string, string>;

  constructor(kind: FailureKind, message: string, options: FailureOptions = {}) {
    super(message, { cause: options.cause });
    this.name = "Failure";
    this.kind = kind;
    this.code = options.code;
    this.reason = options.reason;
    this.details = options.details;
    this.issues = options.issues ?? [];
    this.headers = options.headers ?? {};
  }

  get status(): number {
    return failureStatuses[this.kind];
  }
}

export function invalidFields(issues: FieldIssue[]): Failure {
  const shown = issues.slice(0, 5).map((issue) => `${issue.field || "The body"} ${issue.problem}`);
  const more = issues.length > shown.length ? `; and ${issues.length - shown.length} more` : "";
  return new Failure("invalid", `${shown.join("; ")}${more}.`, { issues });
}

/** For a rule that a schema cannot state: `invalidField("expires_at", "must be in the future")`. */
export function invalidField(field: string, problem: string, place: FieldIssue["in"] = "body"): Failure {
  return invalidFields([{ in: place, field, rule: "value", problem }]);
}
